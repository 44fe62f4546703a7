import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';
import { book, loadBeancount, parseBeancount, query, validate } from '../src/index.ts';
import { pythonPattern } from '../src/reference/beancount/plugins/python-pattern.ts';
import { reference } from '../src/reference-adapter.ts';

const load = (text) => loadBeancount('a.beancount', { text });
const plugin = (name, config) =>
  `plugin "beancount.plugins.${name}"${config === undefined ? '' : ` ${JSON.stringify(config)}`}\n`;
const entry = (...postings) => `2024-02-01 * "x"\n${postings.map((posting) => `  ${posting}\n`).join('')}`;
const OPENS = '2024-01-01 open Assets:A\n2024-01-01 open Income:B\n';
const PAY = entry('Assets:A 5.0 CHF', 'Income:B');
const BOOKS = OPENS + PAY;
const SWAP = entry('Assets:A 5 EUR @ 2 CHF', 'Income:B');
const RAW = 'option "plugin_processing_mode" "raw"\n';
const PAD = '2024-01-02 pad Assets:A Income:B\n2024-01-03 balance Assets:A 5 CHF\n';
const CLOSE = '2024-03-01 close Assets:A\n';
const CHILD = '2024-01-01 open Assets:A:C\n';
const UNBOOKED = '2024-01-01 open Assets:A "NONE"\n2024-01-01 open Income:B\n';
const trade = (cost) =>
  UNBOOKED +
  entry('Assets:A 2 OAK {100 CHF}', 'Income:B') +
  entry(`Assets:A -1 OAK {${cost} CHF}`, 'Income:B');

// The numbers of errors and of entries are those of beancount 3.2.3.
const CORNERS = [
  ['a configuration that is not taken', plugin('auto_accounts', '') + PAY, 3, 1],
  ['a missing configuration', plugin('currency_accounts') + OPENS + SWAP, 1, 3],
  ['a configuration for pedantic', plugin('pedantic', '') + BOOKS, 8, 3],
  ['a list for a dictionary', plugin('check_commodity', '[]') + BOOKS, 1, 3],
  ['an integer for a float', plugin('check_average_cost', '1') + BOOKS, 1, 3],
  [
    'a currency account that is open already',
    `${plugin('currency_accounts', 'Equity:T')}2024-01-01 open Equity:T:EUR\n${OPENS}${SWAP}`,
    1,
    6,
  ],
  ['currency_accounts without entries', plugin('currency_accounts', ''), 1, 0],
  [
    'a price of zero is no conversion',
    plugin('currency_accounts', '') + OPENS + entry('Assets:A 5 EUR @ 0 CHF', 'Income:B 0 CHF'),
    0,
    3,
  ],
  [
    'a sum that passes through zero loses its places',
    plugin('noduplicates') +
      OPENS +
      ['Income:B', 'Income:B -5 CHF']
        .map((last) => entry('Assets:A 0 EUR @ 2.00 CHF', 'Assets:A 5 CHF', last))
        .join(''),
    1,
    4,
  ],
  ['5.0 is not 5.00', plugin('noduplicates') + BOOKS + PAY.replace('5.0', '5.00'), 0, 4],
  [
    'metadata and order do not count',
    plugin('noduplicates') + BOOKS + entry('key: 1', 'Income:B', 'Assets:A 5.0 CHF'),
    1,
    4,
  ],
  [
    'an account in a custom entry',
    `${plugin('leafonly')}${OPENS}${CHILD}2024-01-02 custom "x" Assets:A\n`,
    1,
    4,
  ],
  [
    'a string in a custom entry',
    `${plugin('leafonly')}${OPENS}${CHILD}2024-01-02 custom "x" "Assets:A"\n`,
    0,
    4,
  ],
  ['a pad uses its source', plugin('nounused') + OPENS + PAD, 0, 5],
  [
    'check_drained trusts an assertion on the day',
    `${plugin('check_drained')}${BOOKS}2024-03-01 balance Assets:A 5 CHF\n${CLOSE}`,
    0,
    5,
  ],
  ['check_drained on the last day', `${plugin('check_drained')}${BOOKS}9999-12-31 close Assets:A\n`, 1, 4],
  ['closing: 0', plugin('check_closing') + OPENS + entry('Assets:A 1 CHF', '  closing: 0', 'Income:B'), 0, 3],
  ['a pattern matches from the start', plugin('onecommodity', 'A$') + BOOKS + SWAP, 0, 4],
  ['a pattern need not reach the end', plugin('onecommodity', 'Ass') + BOOKS + SWAP, 1, 4],
  [
    'a configuration on several lines',
    plugin('check_commodity', '{\n  # cash\n  r\'\\w+\\:[AB]\': "C.F",\n}') + BOOKS,
    0,
    3,
  ],
  ['a cost 1% below the average', plugin('check_average_cost') + trade(99), 0, 4],
  ['a cost exactly 10% below the average', plugin('check_average_cost', '0.1') + trade(90), 1, 4],
  ['raw leaves pads alone', RAW + OPENS + PAD, 0, 4],
  ['raw with assertions only', `${RAW}plugin "beancount.ops.balance"\n${OPENS}${PAD}`, 1, 4],
  [
    'raw with pads and assertions',
    `${RAW}plugin "beancount.ops.pad"\nplugin "beancount.ops.balance"\n${OPENS}${PAD}`,
    0,
    5,
  ],
  ['raw with contradicting assertions', `${RAW}${OPENS}${PAD}2024-01-03 balance Assets:A 6 CHF\n`, 1, 5],
  [
    'raw with an assertion in another currency',
    `${RAW}2024-01-01 open Assets:A EUR\n2024-01-03 balance Assets:A 0 CHF\n`,
    0,
    2,
  ],
];

test.each(CORNERS)('as in Beancount: %s', (_, text, errors, entries) => {
  const ledger = load(text);
  expect([ledger.errors.length, ledger.entries.length, ledger.unsupported]).toEqual([errors, entries, []]);
});

test('a plugin in an included file is ignored', () => {
  const cwd = folder({
    'a.bean': `include "b.bean"\n${BOOKS}`,
    'b.bean': `plugin "mine"\n${plugin('pedantic')}`,
  });
  expect(loadBeancount(join(cwd, 'a.bean'))).toMatchObject({ errors: [], unsupported: [] });
});

test('an error names the plugin, at the entry that caused it', () => {
  expect(load(plugin('noduplicates') + BOOKS + PAY).errors).toMatchObject([
    { line: 7, message: expect.stringMatching(/a.beancount:4 .*noduplicates/) },
  ]);
  expect(load(plugin('check_drained') + BOOKS + CLOSE).errors).toMatchObject([{ line: 7 }]);
});

test('the plugins leave the booked ledger as it was', () => {
  const plugins = plugin('auto') + plugin('check_closing') + plugin('currency_accounts', '');
  const text = `${plugins}${SWAP}    closing: TRUE\n`;
  const booked = () => book(parseBeancount('a.beancount', { text }));
  const given = booked();
  validate(given);
  expect(given).toEqual(booked());
});

test('a price of zero replaces the earlier ones of its day in both directions', () => {
  const ledger = load('2024-01-01 price OAK 2 CHF\n2024-01-02 price OAK 4 CHF\n2024-01-02 price OAK 0 CHF\n');
  expect(String(query(ledger, "SELECT getprice('CHF', 'OAK') FROM #entries").rows[0][0])).toBe('0.5');
});

test.each([
  ['check_commodity', "dict(Assets='CHF')"],
  ['check_commodity', "{'Assets': 'C' + 'HF'}"],
  ['check_commodity', "{'Assets': 'CHF'"],
  ['check_commodity', "\n  {'Assets': 'CHF'}"],
  ['check_commodity', '['.repeat(50_000)],
  ['check_average_cost', '1 / 50'],
  ['commodity_attr', "{'class': 'ab'}"],
  ['onecommodity', '(?P<root>Assets)'],
  ['onecommodity', 'Assets\\Z'],
  ['onecommodity', 'A)(B'],
  ['pedantic', 'Assets'],
])('a configuration that needs Python is unsupported: %s %#', (name, config) => {
  expect(load(plugin(name, config) + BOOKS)).toMatchObject({
    errors: [],
    unsupported: [{ line: 1, message: expect.stringMatching(`${name}.*configuration`) }],
  });
});

// As Python's re.match answers.
test.each([
  ['\\w+:\\w+$', 'Assets:Büro', true],
  ['Income|Bank', 'Assets:Bank', false],
  ['(?i)assets\\:', 'Assets:Bank', true],
  ['[^\\d\\-]+$', 'Assets:A-B', false],
  ['.*(?<!:Cash)$', 'Assets:Cash', false],
])('the pattern %s on %s', (pattern, name, matches) => {
  expect(pythonPattern(pattern).test(name)).toBe(matches);
});

test('another plugin gives no verdict, unless it is skipped', async () => {
  const cwd = folder({ 'a.bean': `plugin "my.rules"\n${plugin('auto')}${PAY}` });
  const run = (args) => conformkit('ledger')(args, { cwd });
  const stderr = expect.stringMatching(/a.bean:1: unsupported: .*"my.rules"/);
  for (const args of [
    ['check', 'a.bean'],
    ['balance', 'a.bean'],
    ['query', 'a.bean', 'BALANCES'],
  ]) {
    expect(await run(args)).toMatchObject({ code: 2, stdout: '', stderr });
    expect(await run([...args, '--skip-unsupported-plugins'])).toMatchObject({ code: 0, stderr });
  }
  expect(() => reference.operations.load({ format: 'beancount', file: join(cwd, 'a.bean') })).toThrow(
    expect.objectContaining({ unsupported: true }),
  );
});
