import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';

test.for(['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'])(
  'the %s suite is clean under --strict',
  async (kit) => {
    const { code, report } = await conformkit(kit).json(['lint', '--strict']);
    expect([code, report.findings]).toEqual([0, []]);
    expect(report.cases).toBeGreaterThan(200);
  },
);

test('the repeats in the official PURL suite are reported', async (context) => {
  needsUpstream(context);
  const purl = conformkit('purl');
  const { code, report } = await purl.json(['lint', 'official']);
  const { cases } = (await purl.json(['list', '--suite', 'official'])).report;
  const repeats = cases.filter(({ id }) => id.includes('~')).length;
  expect(repeats).toBeGreaterThan(0);
  expect(report.findings.map(({ rule }) => rule)).toEqual(Array(repeats).fill('duplicate-case'));
  expect([code, (await purl(['lint', 'official', '--strict'])).code]).toEqual([0, 1]);
});

const decode = {
  op: 'decode',
  input: { schema: 's.xml', hex: '00' },
  expected: { message: 'M', fields: {} },
};
const load = {
  op: 'load',
  input: { format: 'beancount', file: 'a.beancount' },
  expected: { parse: 'success' },
};
const own = (kit, fields) => ({
  formatVersion: 1,
  kit,
  cases: [{ id: 'a', description: 'A case.', ...fields }],
});
const pta = (fields) => ({
  suite: 'beancount',
  tests: [{ id: 'a', description: 'A case.', input: { inline: '' }, expected: load.expected, ...fields }],
});

test.for([
  ['sbe', 'missing-fixture', own('sbe', decode), '"input"'],
  ['sbe', 'bad-schema', own('sbe', { ...decode, files: { 's.xml': '<a>' } }), '"input"'],
  ['ledger', 'missing-fixture', own('ledger', load), '"file"'],
  ['ledger', 'missing-fixture', pta({ input: { file: 'gone.beancount' } }), '"file"'],
  ['ledger', 'skip-reason', pta({ skip: true }), '"skip"'],
])('%s reports %s (%#)', async ([kit, rule, content, key]) => {
  const cwd = folder({ 'tests.json': content });
  const line =
    JSON.stringify(content, null, 2)
      .split('\n')
      .findIndex((text) => text.includes(key)) + 1;
  const { code, report } = await conformkit(kit).json(['lint', 'tests.json'], { cwd });
  expect(report.findings).toMatchObject([{ rule, file: 'tests.json', line }]);
  expect(code).toBe(1);
});
