import { join } from 'node:path';
import { runCrosscheck, runSuite } from '@conformkit/core';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { anonymise } from '../src/crosscheck/anonymise.js';
import { compare } from '../src/crosscheck/compare.js';
import { partsOf, sampleOf } from '../src/crosscheck/parts.js';
import { reduce } from '../src/crosscheck/reduce.js';
import { traits } from '../src/crosscheck/traits.js';
import { kit } from '../src/kit.js';
import { FURTHER, REPORTED } from './fixtures/bugs.ts';
import { normalise, planted } from './fixtures/planted.ts';

const BUGS = { ...REPORTED, ...FURTHER };
const PURLS = [
  'pkg:deb/secret/libsecret@2:1.4~rc1%2Bb2?distro=secret-12&arch=amd64',
  'pkg:maven/org.secret/Secret-core@3.2%2B7?type=jar#src/secret',
  'pkg:pypi/secret_tool@0.9',
];
const quiet = { onNotice() {} };
const sideOf = (bug) => ({ ...planted(bug), isRejection: () => true });
const findingsOf = ({ results }) => results.filter(({ finding }) => finding);

function crosscheck(functions, options) {
  const inputs = [join(folder({ 'purls.txt': PURLS.join('\n') }), 'purls.txt')];
  return runCrosscheck(kit, { inputs, functions, seed: 1, ...quiet, ...options });
}

async function narrowed(step, sample, holds) {
  const reduction = {
    sample,
    async attempt(other) {
      if (!holds(other.input)) return false;
      reduction.sample = other;
      return true;
    },
  };
  await step(reduction);
  return reduction.sample.input;
}

describe('PURLs from a file', () => {
  test('an implementation of the guides agrees with the reference, on mutations too', async () => {
    const report = await crosscheck(sideOf(), { mutations: 1000 });
    expect(findingsOf(report).map(({ input }) => input)).toEqual([]);
    expect(report.crosscheck.agreed).toBe(1006);
  });

  test.each([
    ['an encoded plus in a version becomes a space', 'pkg:generic/a@%2B'],
    ['qualifiers are not sorted', 'pkg:generic/a?b=a&a=a'],
    ['every name is lowercased', 'pkg:generic/A'],
    ['pypi keeps underscores', 'pkg:pypi/_'],
  ])('%s: found, reduced, saved and replayed', async (name, input) => {
    const save = join(folder({}), 'saved');
    const findings = findingsOf(await crosscheck(sideOf(BUGS[name]), { save }));
    expect(findings.map((result) => result.input)).toEqual([input]);
    const statuses = async (functions) => {
      const { results } = await runSuite(kit, { suites: [save], functions, ...quiet });
      return [...new Set(results.map(({ status }) => status))];
    };
    expect(await statuses(sideOf())).toEqual(['pass']);
    expect(await statuses(sideOf(BUGS[name]))).toEqual(['fail']);
  });

  test('mutations find what the file does not show', async () => {
    const side = sideOf(BUGS['hex digits are not padded']);
    expect(findingsOf(await crosscheck(side))).toEqual([]);
    expect(findingsOf(await crosscheck(side, { mutations: 2000 }))).not.toEqual([]);
  });

  test('a rule that is missing from all types is one finding', async () => {
    const inputs = [join(folder({ list: 'pkg:deb/l%69b\npkg:rpm/x@1\npkg:maven/y' }), 'list')];
    const lax = { normalise: (purl) => ({ ...normalise({ ...purl, type: 'generic' }), type: purl.type }) };
    const findings = findingsOf(await crosscheck(sideOf(lax), { inputs }));
    expect(findings.map(({ input, finding }) => [input, finding.traits])).toEqual([
      ['pkg:alpm/a', ['namespace-required']],
    ]);
  });

  test('an operation that one side lacks is not agreement', async () => {
    const { crosscheck: summary } = await crosscheck({ parse: planted().parse });
    expect([summary.agreed, Object.values(summary.unsupported)]).toEqual([3, [3]]);
  });
});

describe('outputs', () => {
  const purl = { type: 'a', name: 'b' };
  test.each([
    ['parse', purl, { ...purl, scheme: 'pkg', version: null, qualifiers: [], extra: 1 }, undefined],
    ['parse', purl, { ...purl, version: '1' }, 'the versions differ'],
    ['parse', purl, { ...purl, namespace: 'n' }, 'the namespaces differ'],
    ['parse', purl, null, 'an output is not an object of components'],
    ['roundtrip', 'pkg:a/b?c=%2B', 'pkg:a/b?c=+', 'the qualifiers are percent-encoded differently'],
    ['build', 'pkg:a/b', 'pkg:a/B', 'the names differ'],
    ['build', '1', 1, 'an output is not a string'],
  ])('%s: %j against %j, either way round', (op, first, second, kind) => {
    expect([compare(first, second, { op })?.kind, compare(second, first, { op })?.kind]).toEqual([
      kind,
      kind,
    ]);
  });
});

describe('any input', () => {
  test('the plainest has no traits', () => {
    expect(traits({ op: 'parse', input: 'pkg:generic/a' })).toEqual([]);
    expect(traits({ op: 'build', input: { type: 'generic', name: 'a' } })).toEqual([]);
  });

  test('of the suite is split without loss, and loses every trait that is not needed', async () => {
    const { results } = await runSuite(kit, quiet);
    expect(results.length).toBeGreaterThan(1000);
    const stuck = [];
    for (const { op, input } of results) {
      if (op !== 'build') expect(sampleOf(partsOf({ op, input })).input).toBe(input);
      const smallest = await narrowed(reduce, { op, input }, () => true);
      if (traits({ op, input: smallest }).length > 0) stuck.push([input, smallest]);
    }
    expect(stuck).toEqual([]);
  }, 60_000);

  test('keeps only the names that the disagreement needs', async () => {
    const sample = { op: 'parse', input: 'pkg:npm/Ours/kept@2.0%2B7?team=red' };
    expect(await narrowed(anonymise, sample, (input) => input.includes('kept'))).toBe(
      'pkg:npm/Aaaa/kept@1.1%2B1?aaaa=aaa',
    );
  });
});

test('a broken file in a folder is named, the others are checked and mutated, and there is no verdict', async () => {
  const inputs = [folder({ 'a.json': '{"components": [', 'b.txt': PURLS.join('\n') })];
  const { operations, isRejection } = await kit.reference();
  const report = await crosscheck({ ...operations, isRejection }, { inputs, mutations: 5 });
  expect(report.crosscheck.agreed).toBe(2 * PURLS.length + 5);
  expect(report.incomplete.message).toMatch(/^1 file could not be read.*a\.json/s);
});
