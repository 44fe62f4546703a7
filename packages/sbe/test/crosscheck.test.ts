import { join } from 'node:path';
import { runCrosscheck, runSuite } from '@conformkit/core';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import { PRICE, schemaXml } from './xml.ts';

const { operations, isRejection } = await kit.reference();
const rules = await kit.crosscheck();
const quiet = { onNotice() {}, seed: 1 };

const XML = schemaXml(
  `<field name="Account" id="1" type="Name"/><field name="Px" id="2" type="Price"/>
<group name="Legs" id="3"><field name="Ratio" id="4" type="int16"/></group><data name="Note" id="5" type="Text"/>`,
  `${PRICE}<type name="Name" primitiveType="char" length="2" description="Secret"/>`,
);
// Account "JD", Px 1.00, Legs with the ratios 1 and -2, Note "hi".
const HEX = '0a000100070000004a446400000000000000020002000100feff02006869';
const BYTES = Buffer.from(HEX, 'hex');

function functionsWith(decode) {
  const rejecting = (call) => (input) => {
    try {
      return call(input);
    } catch (error) {
      throw isRejection(error) ? new Error(error.message) : error;
    }
  };
  return Object.fromEntries(
    Object.entries({ ...operations, decode }).map(([op, call]) => [op, rejecting(call)]),
  );
}
const sound = functionsWith(operations.decode);
const losesSign = functionsWith((input) =>
  JSON.parse(JSON.stringify(operations.decode(input), (_, value) => (value < 0 ? -value : value))),
);

function read(content) {
  const place = folder({ 'venue.xml': XML, messages: content });
  return [...rules.read([place], () => {})].filter(({ op }) => op === 'decode').map(({ input }) => input.hex);
}

test('a sound implementation agrees on files and their mutations', async () => {
  const inputs = [
    folder({ 'venue.xml': XML, 'a.bin': Buffer.concat([BYTES, BYTES, BYTES.subarray(0, 11)]) }),
  ];
  const report = await runCrosscheck(kit, { ...quiet, inputs, functions: sound, mutations: 100 });
  expect(report.crosscheck.agreed).toBe(105);
});

test('a planted bug is reduced, anonymised, grouped, saved and replayed', async () => {
  const inputs = [folder({ 'venue.xml': XML, 'a.bin': Buffer.concat([BYTES, BYTES]) })];
  const save = join(folder({}), 'saved');
  const { results } = await runCrosscheck(kit, { ...quiet, inputs, functions: losesSign, save });
  const findings = results.filter(({ status }) => status === 'fail');
  expect(findings).toHaveLength(1);
  const xml = findings[0].files['schema.xml'];
  expect(xml).not.toMatch(/Account|Legs|Ratio|Secret|Price|Note|<group/);
  expect(xml.match(/<field /g)).toHaveLength(1);
  const replay = async (functions) => (await runSuite(kit, { suites: [save], functions })).results[0].status;
  expect([await replay(sound), await replay(losesSign)]).toEqual(['pass', 'fail']);
});

test('with only a schema, messages are generated and the schema is cut down', async () => {
  const kitOptions = { schema: [join(folder({ 'venue.xml': XML }), 'venue.xml')] };
  const { results } = await runCrosscheck(kit, { ...quiet, kitOptions, functions: losesSign, runs: 20 });
  expect(results[0].status).toBe('fail');
  expect(results[0].files['schema.xml'].match(/<field /g)).toHaveLength(1);
});

test('reduction takes away every feature that is not needed', async () => {
  const files = { 's.xml': XML.replace('id="7"', 'id="7" byteOrder="bigEndian"') };
  const fields = { Account: 'JD', Px: null, Legs: [{ Ratio: -2 }], Note: 'é' };
  const reduction = {
    sample: { op: 'encode', input: { schema: 's.xml', message: 'M', fields }, files },
    result: { status: 'fail' },
    async attempt(sample) {
      const isKept = rules.traits(sample).includes('group');
      if (isKept) this.sample = sample;
      return isKept;
    },
  };
  await rules.reduce(reduction);
  expect(rules.traits(reduction.sample)).toEqual(['group']);
});

test('an invalid schema is reduced too', async () => {
  for (const xml of [XML.replace('int16"/></group', 'broken"/></group'), `${XML}\n<broken`]) {
    const reduction = {
      sample: { op: 'decode', input: { schema: 's.xml', hex: HEX }, files: { 's.xml': xml } },
      result: { status: 'fail' },
      async attempt(sample) {
        const isKept = sample.files['s.xml'].includes('broken');
        if (isKept) this.sample = sample;
        return isKept;
      },
    };
    await rules.reduce(reduction);
    expect(reduction.sample.files['s.xml']).not.toContain('Account');
    expect(rules.traits(reduction.sample)).toContain('invalid-schema');
  }
});

test('outputs are compared by meaning, in either order', () => {
  const sample = { op: 'decode', input: { schema: 's.xml', hex: HEX }, files: { 's.xml': XML } };
  const output = (Px) => ({ message: 'M', fields: { Account: 'JD', Px, Legs: [], Note: '' } });
  const kinds = (a, b, of = sample) => [rules.compare(a, b, of)?.kind, rules.compare(b, a, of)?.kind];
  expect(kinds(output('1.00'), output({ mantissa: 100 }))).toEqual([undefined, undefined]);
  expect(kinds(output('1.00'), output(null))).toEqual(Array(2).fill('the answers differ in: decimal'));
  const padded = {
    op: 'encode',
    input: { schema: 's.xml' },
    files: { 's.xml': schemaXml('<field name="A" id="1" type="uint8" offset="1"/>') },
  };
  expect(rules.compare('02000100070000000005', '0200010007000000ff05', padded).minor).toBe(true);
  expect(rules.compare('02000100070000000005', '0200010007000000ff06', padded).minor).toBe(false);
});

test('messages are read from binary and from hex, however it is laid out', () => {
  expect(read(Buffer.concat(Array(3000).fill(BYTES)))).toEqual(Array(3000).fill(HEX));
  expect(read((HEX + HEX).replace(/.{16}/g, '$&\r\n'))).toEqual([HEX, HEX]);
  expect(read(Buffer.from(`\ufeff${HEX}\n`, 'utf16le'))).toEqual([HEX]);
  expect(read(`${HEX.slice(0, 30)}\n${HEX}\n`)).toEqual([HEX.slice(0, 30), HEX]);
  expect(() => read(`${HEX}\nzz\n`)).toThrow(/messages:2.*hex digits/);
});
