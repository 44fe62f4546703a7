import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  conformkit,
  folder,
  needsPeer,
  needsProgram,
  needsUpstream,
  PEERS,
  PYTHON,
  start,
} from '../../../tools/testing/harness.ts';

const ledger = conformkit('ledger');
const BEANCOUNT = ['--driver', `"${PYTHON}" "${PEERS}/ledger/beancount_driver.py"`];
const BOOKS =
  '2024-01-01 open Assets:Bank:A\n2024-01-01 open Income:B\n2024-01-02 * "Pay"\n  Assets:Bank:A  10.50 USD\n  Income:B';
const statuses = ({ results }) => results.map(({ status }) => status);

function pta(tests, more = {}) {
  const named = tests.map((test, index) => ({
    id: `t${index}`,
    description: '',
    input: { inline: BOOKS },
    ...test,
  }));
  return folder({
    'manifest.json': { format: 'beancount', version: '3', test_directories: ['a'] },
    'a/tests.json': { tests: named },
    ...more,
  });
}

test('the reference passes the whole own suite, and generated cases', async () => {
  const { summary } = (await ledger.json(['run'])).report;
  expect(summary.pass).toBe(summary.total);
  expect((await ledger.json(['fuzz', '--seed', '1', '--runs', '600'])).report.summary.pass).toBe(600);
});

describe('the PTA format', () => {
  const query = { inline: BOOKS, query: 'SELECT account' };

  test('every expectation is checked', async () => {
    const pairs = [
      [{ parse: 'success' }, { parse: 'error' }],
      [{ validate: 'success' }, { validate: 'error' }],
      [{ directives: 3 }, { directives: 2 }],
      [{ error_count: 0 }, { error_count: 1 }],
      [{ error_contains: [] }, { error_contains: ['x'] }],
      [{ accounts: ['Income:B'] }, { accounts: ['Income:C'] }],
      [{ balance: { 'Assets:Bank': { USD: '10.500' } } }, { balance: { 'Assets:Bank': { USD: '0' } } }],
      [
        { balance: { 'Income:B': { USD: '-10.5' } } },
        { balance: { 'Income:B': { USD: '-10.50000000000000000001' } } },
      ],
      [
        { balances: { 'Income:B': { USD: '-10.5' }, 'Assets:Bank:A': { USD: '10.5' } } },
        { balances: { 'Income:B': { USD: '-10.5' } } },
      ],
      [{ query: 'success' }, { query: 'error' }],
      [{ row_count: 2 }, { row_count: 1 }],
      [{ columns: ['account'] }, { columns: ['date'] }],
      [{ rows: [['Income:B'], ['Assets:Bank:A']] }, { rows: [['Income:B'], ['Assets:Bank']] }],
    ];
    const suite = pta(pairs.flat().map((expected) => ({ expected, input: query })));
    expect(statuses((await ledger.json(['run', '--suite', suite])).report)).toEqual(
      pairs.flatMap(() => ['pass', 'fail']),
    );
  });

  test('phases are told apart only beside "validate"', async () => {
    const expectations = [
      { parse: 'error' },
      { parse: 'success', validate: 'error' },
      { parse: 'success', validate: 'skip' },
      { parse: 'success' },
    ];
    const suite = pta(expectations.map((expected) => ({ expected, input: { inline: `${BOOKS} 1 USD` } })));
    expect(statuses((await ledger.json(['run', '--suite', join(suite, 'a/tests.json')])).report)).toEqual([
      'pass',
      'pass',
      'pass',
      'fail',
    ]);
  });

  test('what a driver does not tell, or does not read, is unsupported', async () => {
    const tests = [
      { expected: { parse: 'success' } },
      { expected: { parse: 'success', directives: 3 } },
      { expected: { parse: 'error', directives: 3 } },
    ];
    const cwd = pta(tests, {
      'm.mjs': 'export const load = () => ({ errors: [] });',
      'other.mjs':
        'export const describe = () => ({ name: "x", formats: ["ledger"] }), load = () => process.exit(1);',
    });
    expect(
      statuses((await ledger.json(['run', '--suite', '.', '--module', 'm.mjs'], { cwd })).report),
    ).toEqual(['pass', 'unsupported', 'fail']);
    expect(
      (await ledger.json(['run', '--suite', '.', '--module', 'other.mjs'], { cwd })).report.summary
        .unsupported,
    ).toBe(3);
  });

  test('fixtures bring their includes, and their bytes arrive unchanged', async () => {
    const tests = [
      { input: { file: 'f/top.beancount' }, expected: { directives: 3 } },
      { input: { file: 'f/latin.beancount' }, expected: { error_contains: ['not valid UTF-8'] } },
      {
        input: {
          files: {
            'x.beancount': BOOKS,
            'main.beancount': 'include "x.beancount"\n2024-02-01 close Income:B',
          },
        },
        expected: { directives: 4 },
      },
      { input: { file: 'gone.beancount' }, expected: { parse: 'success' }, skip: true, skip_reason: 'later' },
      {
        input: undefined,
        source: { format: 'beancount', inline: '' },
        target: { format: 'ledger' },
        expected: { convert: 'success' },
      },
    ];
    const files = {
      'a/f/top.beancount': 'include "../../parts/*.beancount"',
      'parts/p.beancount': BOOKS,
      'a/f/latin.beancount': Buffer.from('option "title" "é"', 'latin1'),
    };
    expect(statuses((await ledger.json(['run', '--suite', pta(tests, files)])).report)).toEqual([
      'pass',
      'pass',
      'pass',
      'skip',
      'unsupported',
    ]);
  });

  test.each([
    [{ input: { files: { '../out.beancount': '' } }, expected: { parse: 'success' } }, 'relative path'],
    [{ input: { file: 'gone' }, expected: { parse: 'success' } }, 'there is no file'],
    [{ expected: { balnce: {} } }, 'Did you mean "balance"'],
    [{ expected: { row_count: 1 } }, '"query" is missing'],
  ])('a mistake is placed: %#', async (test, message) => {
    const { code, stderr } = await ledger(['run', '--suite', pta([test])]);
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(new RegExp(`tests.json:\\d+:\\d+: .*${message}`)),
    ]);
  });
});

test('check, balance and query', async () => {
  const cwd = folder({ 'a.beancount': BOOKS, 'bad.bean': `${BOOKS} 1 USD` });
  expect(await ledger(['check', 'a.beancount'], { cwd })).toMatchObject({
    code: 0,
    stdout: 'a.beancount: 3 entries, no errors\n',
  });
  expect(await ledger(['check', 'bad.bean'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('bad.bean:3: validate error: Transaction does not balance'),
  });
  expect((await ledger(['check', 'gone.bean'], { cwd })).code).toBe(2);
  expect((await ledger(['balance', 'a.beancount'], { cwd })).stdout).toBe(
    'Assets:Bank:A   10.50 USD\nIncome:B       -10.50 USD\n',
  );
  expect((await ledger(['query', 'a.beancount', 'SELECT max(number) AS most'], { cwd })).stdout).toBe(
    ' most\n10.50\n',
  );
});

test('the reference passes the official Beancount cases but for the errata', async (context) => {
  needsUpstream(context);
  const { report } = await ledger.json(['run', '--suite', 'official', '--tag', 'beancount']);
  expect([report.summary.pass, report.summary.disputed, report.suites[0].version]).toEqual([
    268,
    6,
    '7bc36dd',
  ]);
});

describe('real beancount', () => {
  test('fails exactly the errata', async (context) => {
    needsUpstream(context);
    needsPeer(context, '.installed/python/bin/bean-check');
    const { summary } = (await ledger.json(['run', '--suite', 'official', ...BEANCOUNT])).report;
    expect(summary).toMatchObject({ pass: 268, disputed: 6, fail: 0, error: 0 });
  });

  test('passes the own suite and generated cases', async (context) => {
    needsPeer(context, '.installed/python/bin/bean-check');
    const { summary } = (await ledger.json(['run', '--tag', 'beancount', ...BEANCOUNT])).report;
    expect(summary.pass).toBe(summary.total);
    expect(
      (await ledger.json(['fuzz', '--seed', '2', '--runs', '500', ...BEANCOUNT])).report.summary.pass,
    ).toBe(500);
  });

  test('has the same balances for a ledger from bean-example', async (context) => {
    needsPeer(context, '.installed/python/bin/bean-example');
    const file = join(folder(), 'example.beancount');
    await start(join(PYTHON, '../bean-example'), [
      '--seed',
      '1',
      '--date-begin',
      '2021-01-01',
      '--date-end',
      '2024-01-01',
      '-o',
      file,
    ]);
    const input = JSON.stringify({ id: 1, op: 'load', input: { format: 'beancount', file } });
    const { balances } = JSON.parse(
      (await start(PYTHON, [`${PEERS}/ledger/beancount_driver.py`], { input })).stdout,
    ).output;
    const held = Object.entries(balances).filter(([, sums]) => Object.values(sums).some(Number));
    const ours = await ledger(['balance', file, '--json']);
    expect(Object.keys(balances).length).toBeGreaterThan(40);
    expect([ours.code, JSON.parse(ours.stdout)]).toEqual([0, Object.fromEntries(held)]);
  });
});

describe.for([
  ['ledger', 115, 115],
  ['hledger', 118, 117],
])('%s', ([tool, ours, theirs]) => {
  const driver = ['--jobs', '2', '--driver', `python3 "${PEERS}/ledger/journal_driver.py" ${tool}`];

  test('the reference fails no official case', async (context) => {
    needsUpstream(context);
    const { summary } = (await ledger.json(['run', '--suite', 'official', '--tag', tool])).report;
    expect(summary).toMatchObject({ pass: ours, fail: 0, error: 0 });
  });

  test('the real tool passes no erratum', async (context) => {
    needsUpstream(context);
    needsProgram(context, tool);
    const { summary } = (await ledger.json(['run', '--suite', 'official', '--tag', tool, ...driver])).report;
    const { errata } = JSON.parse(readFileSync(join(import.meta.dirname, '../errata.json'), 'utf8'));
    expect(summary).toMatchObject({
      pass: theirs,
      disputed: errata.filter((erratum) => erratum.case.startsWith(`${tool}/`)).length,
    });
  });

  test('the real tool passes the own suite and generated cases', async (context) => {
    needsProgram(context, tool);
    const generated = folder();
    await ledger(['generate', '--generator', tool, '--count', '100', '--seed', '1', '--out', generated]);
    for (const selection of [
      ['--tag', tool],
      ['--suite', generated],
    ]) {
      const { summary } = (await ledger.json(['run', ...selection, ...driver])).report;
      expect(summary.pass).toBe(summary.total);
    }
  });
});

test('the dialect comes from the extension or --format, and what is unsupported gives no verdict', async () => {
  const entry = (amount) => `2024-01-01 x\n  a  ${amount}\n  b\n`;
  const cwd = folder({
    'a.journal': `\ufeff${entry('$1,250')}`,
    'a.txt': '',
    'm.ledger': entry('(market($1))'),
  });
  const figure = async (...flags) =>
    JSON.parse((await ledger(['balance', 'a.journal', '--json', ...flags], { cwd })).stdout).a.$;
  expect([await figure(), await figure('--format', 'ledger')]).toEqual(['1.250', '1250']);
  expect(await ledger(['check', 'a.txt'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--format'),
  });
  expect(await ledger(['check', 'm.ledger'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/m.ledger:2: unsupported: .*"market"/),
  });
});
