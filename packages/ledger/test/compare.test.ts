import { describe, expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';
import { contradicts } from '../src/judging/contradicts.ts';

const ledger = conformkit('ledger');
const BOOKS =
  '2024-01-02 Pay\n  Assets:Bank  $5\n  Assets:Bank:Jar  $10\n  Assets:Cash  2 EUR\n  Income:Job\n';
const OWN = {
  'Assets:Bank': { $: '5' },
  'Assets:Bank:Jar': { $: '10' },
  'Assets:Cash': { EUR: '2' },
  'Income:Job': { $: '-15', EUR: '-2' },
};
const ACCOUNTS = Object.keys(OWN);
const usd = (figure) => ({ USD: figure });
const figures = (changes) => ({ balances: { ...OWN, ...changes } });
const errors = (...messages) => ({ errors: messages.map((message) => ({ message })) });

/** Answers from a table, by the number in the file's name. Text in place of an output is a rejection. */
const MODULE = `
  import { readFileSync } from 'node:fs';
  import { basename } from 'node:path';
  const { table, description } = JSON.parse(readFileSync(new URL('table.json', import.meta.url)));
  const answer = (op) => ({ file }) => {
    const output = table[parseInt(basename(file))][op];
    if (typeof output === 'string') throw new Error(output);
    return output;
  };
  export const describe = () => ({ name: 'table', ...description }), load = answer('load'), query = answer('query');`;

function run(table, description = { formats: ['ledger'] }, flags = []) {
  const cases = table.map(({ expected, rejects, mayReject, query, bql, text, format }, index) => ({
    id: `c${index}`,
    description: 'A row of the table.',
    op: query ? 'query' : 'load',
    input: { format: format ?? 'ledger', file: `${index}.txt`, query: query && (bql ?? 'SELECT x') },
    files: { [`${index}.txt`]: text ?? BOOKS },
    ...{ expected, rejects, mayReject },
  }));
  const cwd = folder({
    'cases.json': { formatVersion: 1, kit: 'ledger', cases },
    'table.json': { table, description },
    'm.mjs': MODULE,
  });
  return ledger.json(['run', '--suite', 'cases.json', '--module', 'm.mjs', ...flags], { cwd });
}

/** Each row is a status, what it shows, and the case with its answers. */
async function expectStatuses(rows) {
  const { results } = (await run(rows.map(([, , row]) => row))).report;
  expect(results.map(({ status }, index) => `${rows[index][1]}: ${status}`)).toEqual(
    rows.map(([status, name]) => `${name}: ${status}`),
  );
}

test('a name that the ledger does not have is wrong, though a case lists only some', () => {
  const listing = (more, text) => ({
    expected: { accounts: ['Income:Job'] },
    load: { accounts: [...ACCOUNTS, ...more] },
    text: text && `${text}\n${BOOKS}`,
  });
  const whole = (load) => ({ expected: { balances: OWN }, load });
  const partial = (changes) => ({
    expected: { balance: { 'Assets:Bank:Jar': usd('10') } },
    load: figures(changes),
  });
  return expectStatuses([
    ['pass', 'unlisted accounts', listing([])],
    ['pass', 'parents', listing(['Assets', 'Income'])],
    ['fail', 'an invented account', listing(['Assets:Ghost'])],
    ['fail', 'a name cut short', listing(['Assets:Ban'])],
    ['fail', 'a name without its root', listing(['Bank:Jar'])],
    ['fail', 'an empty name', listing([''])],
    ['pass', 'apply account', listing(['Home:Assets:Cash'], 'apply account Home')],
    ['pass', 'an alias under an account', listing(['Till:Cash'], 'account Till\n  alias Assets')],
    ['fail', 'an invention beside an alias', listing(['Ghost'], 'alias Assets=Till')],
    ['pass', 'a regular expression', listing(['Assets:Bunk'], 'alias /an/ = un')],
    ['pass', 'a plugin', listing(['Equity:Made'], 'plugin "maker"')],
    ['pass', 'a tab in a name', listing(['A b'], 'account A\tb')],
    ['pass', 'the zero of a real account', whole(figures({ Assets: { EUR: '0' } }))],
    ['fail', 'the zero of an invented account', whole(figures({ Ghost: { $: '0' } }))],
    ['fail', 'an invented account with nothing', whole(figures({ Ghost: {} }))],
    ['fail', 'an invention beside right balances', whole({ balances: OWN, accounts: ['Ghost'] })],
    ['pass', 'unlisted balances', partial({})],
    ['fail', 'an invented balance', partial({ Ghost: { $: '1' } })],
    ['fail', 'an invented commodity', partial({ 'Assets:Cash': { XYZ: '1' } })],
    ['fail', 'a subtotal as a balance', partial({ Assets: { $: '15' } })],
  ]);
});

test('"balance" takes own figures or totals, but not what hides a wrong figure', () => {
  const row = (balance, changes) => ({ expected: { balance }, load: figures(changes) });
  const total = { Assets: { USD: '15', EUR: '2' } };
  return expectStatuses(
    [
      ['pass', 'own', row({ 'Assets:Bank': usd('5') })],
      ['pass', 'total', row({ 'Assets:Bank': usd('15') })],
      ['pass', 'a parent', row(total)],
      ['fail', 'a parent over wrong children', row(total, { Assets: { $: '15', EUR: '2' } })],
      ['fail', 'an invented child', row({ 'Assets:Cash': { EUR: '3' } }, { 'Assets:Cash:X': { EUR: '1' } })],
      [
        'fail',
        'one more commodity',
        row({ 'Assets:Cash': { EUR: '2' } }, { 'Assets:Cash': { EUR: '2', $: '1' } }),
      ],
      [
        'fail',
        'code and symbol',
        row({ 'Assets:Bank:Jar': usd('10') }, { 'Assets:Bank:Jar': { USD: '10', $: '7' } }),
      ],
      ['fail', 'an account that should be empty', row({ 'Assets:Cash': {} })],
      [
        'fail',
        'two readings in one case',
        row({ 'Assets:Bank': usd('5'), 'Assets:Cash': { EUR: '3' } }, { 'Assets:Cash:Jar': { EUR: '1' } }),
      ],
    ].map(([status, name, one]) => [status, name, { ...one, text: `account Assets:Cash:Jar\n${BOOKS}` }]),
  );
});

test('rows', () => {
  const row = (rows, found, bql) => ({ expected: { rows }, query: { rows: found }, bql });
  const [ab, ba] = [
    [['a'], ['b']],
    [['b'], ['a']],
  ];
  return expectStatuses([
    ['fail', 'an empty row for no row', row([], [[]])],
    ['fail', 'a row twice', row([['a']], [['a'], ['a']])],
    ['fail', 'one more cell', row([['a']], [['a', null]])],
    [
      'fail',
      'one more column',
      { expected: { rows: [['a']] }, query: { columns: ['x', 'y'], rows: [['a']] } },
    ],
    ['fail', 'ragged rows', { expected: { query: 'success' }, query: { rows: [['a'], []] } }],
    ['fail', 'text as a number', row([['007']], [['7']])],
    ['fail', 'a number in a label', row([['1 A {2 B, "{1.0"}']], [['1 A {2 B, "{1"}']])],
    ['fail', 'the wrong order', row(ab, ba, 'SELECT x ORDER BY x')],
    ['pass', 'ORDER BY in a string', row(ab, ba, "SELECT x WHERE y = 'order by'")],
    ['pass', 'zeros', row([['1.0 A {2.50 B, 2024-01-01}']], [['1 A {2.5 B, 2024-01-01}']])],
    ['pass', 'an exponent', row([['0.0000001']], [[1e-7]])],
    ['pass', 'the order of keys', row([[{ a: 1, b: 2 }]], [[{ b: 2, a: 1 }]])],
  ]);
});

test('rejections, messages, and which operation answers', () => {
  const [fine, table] = [errors(), { rows: [['a']] }];
  const failing = { query: 'error', error_contains: ['syntax'] };
  return expectStatuses([
    ['fail', 'rejected, figures expected', { expected: { balances: OWN }, load: 'no' }],
    ['fail', 'errors, a count expected', { expected: { directives: 1 }, load: errors('no') }],
    ['unsupported', 'errors as expected', { expected: { validate: 'error', directives: 1 }, load: 'no' }],
    ['fail', 'a rejected query', { expected: { parse: 'success' }, load: fine, query: 'no' }],
    ['pass', 'rejects, by throwing', { rejects: true, load: 'no' }],
    ['pass', 'rejects, by errors', { rejects: true, load: errors('no') }],
    ['pass', 'rejects a query', { rejects: true, query: 'no' }],
    ['fail', 'does not reject', { rejects: true, load: fine }],
    ['pass', 'may reject', { expected: { parse: 'success' }, mayReject: true, load: 'no' }],
    ['fail', 'text across messages', { expected: { error_contains: ['a b'] }, load: errors('a', 'b') }],
    ['pass', "the query's message", { expected: failing, query: 'Syntax' }],
    [
      'fail',
      "the ledger's message",
      { expected: { ...failing, directives: 1 }, load: { ...errors('syntax'), directives: 1 }, query: 'no' },
    ],
    [
      'pass',
      'a message beside a query',
      { expected: { error_contains: ['x'] }, load: errors('x'), query: table },
    ],
    [
      'fail',
      'rows from load',
      { expected: { parse: 'success', ...table }, load: { ...fine, ...table }, query: { rows: [] } },
    ],
    [
      'pass',
      'null rows from load',
      { expected: { parse: 'success', ...table }, load: { ...fine, rows: null }, query: table },
    ],
    [
      'unsupported',
      'errors from query',
      { expected: { parse: 'success' }, load: {}, query: { ...fine, ...table } },
    ],
  ]);
});

test('a misspelt key of an output is pointed out', async () => {
  const { report } = await run([
    { expected: { balances: OWN }, load: { balance: OWN } },
    { expected: { parse: 'success' }, load: { Errors: [] } },
    { expected: { row_count: 0 }, query: { row: [] } },
    {
      expected: { parse: 'success', validate: 'error' },
      load: { errors: [{ message: 'x', fase: 'validate' }] },
    },
    { expected: { directives: 1 }, load: { errors: [], elapsed: 3 } },
  ]);
  expect(
    report.results.map(({ status, message }) => [status, /Did you mean "(\w+)"/.exec(message)?.[1]]),
  ).toEqual(['balances', 'errors', 'rows', 'phase', undefined].map((key) => ['unsupported', key]));
});

describe('formats', () => {
  const table = ['beancount', 'hledger'].map((format) => ({
    format,
    expected: { parse: 'success' },
    load: errors(),
  }));

  test.each([{}, { formats: ['beancount'] }])('%j does not claim hledger', async (description) => {
    const { results } = (await run(table, description)).report;
    expect(results).toMatchObject([{ status: 'pass' }, { status: 'unsupported', unclaimed: true }]);
  });

  test.each([
    [{ formats: ['beancount', 'hLedger'] }, 'Did you mean "hledger"?'],
    [{ formats: ['beancount', 'journal'] }, 'unknown name "journal"'],
    [{ formats: 'hledger' }, 'must be a list'],
    [{ format: ['hledger'] }, 'Did you mean "formats"?'],
  ])('%j excuses no case', async (description, hint) => {
    const [, result] = (await run(table, description)).report.results;
    expect([result.status, result.unclaimed]).toEqual(['unsupported', undefined]);
    expect(result.message).toContain(hint);
  });
});

test.each([
  [{ rows: [['a']] }, { rows: [['b']] }, true],
  [{ rows: [['a']] }, { row_count: 2 }, true],
  [{ rows: [['1.0']] }, { rows: [['1']], row_count: 1 }, false],
  [{ balances: OWN }, { balances: { ...OWN, More: usd('1') } }, true],
  [{ balances: OWN }, { balance: { 'Assets:Cash': { EUR: '2.0' } } }, false],
])('two cases with one input contradict each other: %#', (a, b, answer) => {
  const [left, right] = [a, b].map((expected) => ({ input: {}, expected }));
  expect([contradicts(left, right), contradicts(right, left)]).toEqual([answer, answer]);
});
