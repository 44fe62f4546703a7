import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runFuzz } from '@conformkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { command, needsPeer, PEERS, ROOT } from '../../../tools/testing/harness.ts';
import { kit } from '../src/kit.js';
import { reference } from '../src/reference-adapter.js';

const generators = await kit.generators();

async function findings(operations, runs, names = generators.map(({ name }) => name)) {
  const tested = { ...kit, reference: async () => ({ ...reference, operations }) };
  const { results } = await runFuzz(tested, { generators: names, seed: 1, runs, shrinkTime: Infinity });
  return results.filter(({ finding }) => finding);
}

/** The reference, with a bug in how it reads a schema. */
function misreading(change) {
  let count = 0;
  const changed = (operation) => (input) => {
    const schema = join(dirname(input.schema), `${count++}.xml`);
    writeFileSync(schema, change(readFileSync(input.schema, 'utf8')));
    return operation({ ...input, schema });
  };
  return { encode: changed(reference.operations.encode), decode: changed(reference.operations.decode) };
}

const membersOf = ({ files }) => files['schema.xml'].match(/<(field|group|data) /g) ?? [];

describe('the cases', () => {
  test('are passed by the reference', async () => {
    expect(await findings(reference.operations, 500)).toEqual([]);
  });

  const sample = generators.flatMap(({ cases }) => fc.sample(cases, { seed: 1, numRuns: 100 }));

  test('cover what trips codecs', () => {
    const wanted = `big-endian float wide-integer numeric-array custom-null value-ref high-choice ref wire-exponent
      offset member-offset header-offset header-order dimension-offset nested-group sibling-groups padded-entry
      data-in-entry count-256 length-32768 block-32768 template-id-32768 uint64-literal subnormal
      older-message newer-message added-entry-field added-group added-data truncated out-of-range
      descending-ids deprecated shared-name header-ref month-year empty-text more-digits second-message required-null`;
    const seen = new Set(sample.flatMap(({ exercised }) => exercised));
    expect(wanted.split(/\s+/).filter((trait) => !seen.has(trait))).toEqual([]);
  });

  test('have names that differ in more than case, apart from members and values', () => {
    const standard =
      /^(blockLength|templateId|schemaId|version|num[A-Z]\w+|length|varData|mantissa|exponent|[pv]\d|year|month|day|week|time\w*|unit|isSettlement)$/;
    for (const { files } of sample) {
      const names = [
        ...Object.values(files)
          .join('')
          .matchAll(/ name="(\w+)"/g),
      ]
        .filter(([, name]) => !standard.test(name) && name !== 'Unused')
        .map(([, name]) => name.toLowerCase());
      expect(names).toEqual([...new Set(names)]);
    }
  });

  test('are tagged if no typed setter could take their value', () => {
    const tagsOf = (trait) =>
      new Set(sample.filter(({ traits }) => traits.includes(trait)).map(({ tags }) => `${tags}`));
    expect(tagsOf('out-of-range')).toEqual(new Set(['range-check']));
    expect(tagsOf('data-too-long')).toEqual(new Set(['']));
  });

  test('are passed by sbe-tool', async (context) => {
    needsPeer(context, '.installed/sbe-tool');
    const classes = join(PEERS, '.installed/sbe-tool');
    const sbe = command(join(ROOT, 'packages/sbe/bin/conformkit-sbe.js'));
    const valid = ['encode', 'decode', 'versions'].flatMap((name) => ['--generator', name]);
    const driver = `java -cp '${classes}:${classes}/*' SbeToolDriver`;
    const { stdout } = await sbe(['fuzz', '--seed', '1', '--runs', '150', ...valid, '--driver', driver]);
    expect(stdout).toContain('150 cases from seed 1: 0 failed, 0 findings');
  });
});

describe('a planted bug is found, and shrinks to a tiny schema', () => {
  test.for([
    ['byte order is ignored', 'encode', (xml) => xml.replace('bigEndian', 'littleEndian'), 0],
    ['entries are not padded', 'encode', (xml) => xml.replace(/(<group .*) blockLength="\d+"/g, '$1'), 2],
    ['field offsets are ignored', 'decode', (xml) => xml.replace(/(<field .*) offset="\d+"/g, '$1'), 1],
    ['sinceVersion is ignored', 'versions', (xml) => xml.replace(/ sinceVersion="\d+"/g, ''), 1],
  ])('%s', async ([, generator, change, members]) => {
    const found = await findings(misreading(change), 25, [generator]);
    expect(Math.min(...found.map((result) => membersOf(result).length))).toBe(members);
  });
});
