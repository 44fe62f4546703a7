import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';

const ledger = conformkit('ledger');
const SOURCE = '2024/01/02 Lunch\n  Expenses:Food  $5\n  Assets:Cash\n';
const LOAD = { id: 'load', description: 'd', input: { inline: '' }, expected: { parse: 'success' } };
const conversion = (changes) => ({
  id: 'lunch',
  description: 'd',
  source: { format: 'ledger', file: 'lunch.ledger' },
  target: { format: 'hledger' },
  expected: { convert: 'success' },
  ...changes,
});

function project(description, convert, tests = [LOAD, conversion()]) {
  return folder({
    'lunch.ledger': SOURCE,
    'old.json': JSON.stringify({ tests: [LOAD] }),
    'tests.json': JSON.stringify({ tests }),
    'm.mjs': `import { readFileSync } from 'node:fs';
      export const describe = () => (${JSON.stringify({ name: 'm', ...description })});
      export const load = () => ({ errors: [] });
      export function convert({ file }) { const text = readFileSync(file, 'utf8'); ${convert} }`,
  });
}

const RUN = ['run', '--suite', 'tests.json', '--module', 'm.mjs'];
const CLAIM = { conversions: ['ledger-to-hledger'] };

test('a failure shows the converted text and the balance', async () => {
  const cwd = project(CLAIM, "return { text: text.replace('$5', '$-5') };");
  const { code, stdout } = await ledger(RUN, { cwd });
  expect(code).toBe(1);
  expect(stdout).toContain('+   Expenses:Food  $-5');
  expect(stdout).toContain('Expenses:Food: 5 $ in the source, -5 $ in the converted text');
});

test('a driver that claims no conversion needs no new baseline, and a misspelt claim exempts nothing', async () => {
  const cwd = project({}, 'throw new Error();');
  await ledger([...RUN.with(2, 'old.json'), '--baseline', 'known.json', '--update-baseline'], { cwd });
  expect((await ledger([...RUN, '--baseline', 'known.json', '--fail-unsupported'], { cwd })).code).toBe(0);
  const misspelt = project({ conversions: ['ledger-to-hleger'] }, 'return { text };');
  const { code, stdout } = await ledger([...RUN, '--fail-unsupported'], { cwd: misspelt });
  expect([code, stdout]).toEqual([1, expect.stringContaining('Did you mean "ledger-to-hledger"?')]);
});

test('a rejection passes only a case that expects one', async () => {
  const tests = [conversion(), conversion({ id: 'bad', expected: { convert: 'error' } })];
  const { report } = await ledger.json(RUN, { cwd: project(CLAIM, "throw new Error('no');", tests) });
  expect(report.results.map(({ status }) => status)).toEqual(['fail', 'pass']);
});

test('export writes the source inline, and lint names what cannot be checked', async () => {
  const cwd = project(CLAIM, '', [
    conversion({ expected: { warning: [] } }),
    conversion({ id: 'gone', source: { format: 'ledger', file: 'gone.ledger' } }),
  ]);
  await ledger(['export', '--suite', 'tests.json', '--out', 'out'], { cwd });
  const { tests } = JSON.parse(readFileSync(join(cwd, 'out/cross-format/cases/tests.json'), 'utf8'));
  expect(tests[0].source).toEqual({ format: 'ledger', inline: SOURCE });
  const { stdout } = await ledger(['lint', 'tests.json'], { cwd });
  expect(stdout).toContain('Did you mean "warnings"?');
  expect(stdout).toContain('there is no file "gone.ledger"');
});

test('of the official cases, a rejection is disputed just where the source is invalid', async (context) => {
  needsUpstream(context);
  const formats = ['beancount', 'ledger', 'hledger'];
  const all = { conversions: formats.flatMap((from) => formats.map((to) => `${from}-to-${to}`)) };
  const summaryFor = async (convert) => {
    const args = [...RUN.with(2, 'official'), '--tag', 'cross-format'];
    return (await ledger.json(args, { cwd: project(all, convert) })).report.summary;
  };
  expect(await summaryFor("throw new Error('no');")).toMatchObject({
    total: 67,
    disputed: 15,
    fail: 50,
    skip: 2,
  });
  expect(await summaryFor("return { text: 'garbage\\n  x', warnings: [] };")).toMatchObject({ fail: 65 });
});
