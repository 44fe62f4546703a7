import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { check } from '../src/commands/reports.ts';
import { balances, loadBeancount, loadJournal, query } from '../src/index.ts';

const times = (count, make, between = '') =>
  Array.from({ length: count }, (_, index) => (typeof make === 'string' ? make : make(index))).join(between);
const OPENS = '2031-01-01 open Assets:Jar\n2031-01-01 open Assets:Till\n';

function paying(format, amount, before = '') {
  if (format !== 'beancount') return `${before}2031-03-01 Stall\n  Assets:Jar  ${amount}\n  Assets:Till\n`;
  return `${OPENS}2031-03-01 *\n  Assets:Jar ${amount} CHF\n  Assets:Till\n`;
}
const load = (format, file, text) =>
  format === 'beancount' ? loadBeancount(file, { text }) : loadJournal(file, { format, text });
const inJar = (ledger) => [...balances(ledger).get('Assets:Jar').values()].join();

/** A name without digits, which Ledger would take for an amount. */
const name = (index) => `n_${[...String(index)].map((digit) => 'abcdefghij'[digit]).join('')}`;
const defining = (count, operator) =>
  `define ${name(0)}=2\n${times(count, (index) => `define ${name(index + 1)}=${name(index)} ${operator} ${name(index)}\n`)}`;
const nested = (depth) => `${'('.repeat(depth)}7${')'.repeat(depth)}`;

test.each([
  ['beancount', 'a long sum', times(20_000, '1', '+'), '', '20000'],
  ['beancount', 'deep parentheses', nested(200), '', '7'],
  ['ledger', 'deep parentheses', nested(200), '', '7'],
  ['ledger', 'a long sum', `(${times(2000, '1', '+')})`, '', '2000'],
  ['ledger', 'many alternatives', `(${times(2000, '3', '|')})`, '', '3'],
  ['ledger', 'names that double', `(${name(80)})`, defining(80, '+'), String(2n ** 81n)],
  ['hledger', 'a large exponent', '1E300', '', String(10n ** 300n)],
])('%s reads %s', (format, _what, amount, before, expected) => {
  expect(inJar(load(format, 'main', paying(format, amount, before)))).toBe(expected);
});

test.each([
  ['beancount', '200 levels', nested(201)],
  ['beancount', '200 levels', `${'-'.repeat(5000)}1`],
  ['beancount', '1,000 digits', '9'.repeat(1001)],
  ['beancount', '1,000 digits', times(2000, '99', '*')],
  ['ledger', '200 levels', nested(201)],
  ['ledger', '200 levels', `(${'0 ? 1 : '.repeat(300)}2)`],
  ['ledger', '4,095 bytes', `(${times(20_000, '1', '+')})`],
  ['ledger', '255 bytes', `1 ${'é'.repeat(128)}`],
  ['ledger', '1,000 digits', `(${name(40)})`, defining(40, '*')],
  ['ledger', '1,000 operations', `(${name(900)})`, defining(900, '|')],
  ['hledger', '1,000 digits', '1E999999999'],
  ['hledger', '10,000 characters', '1', 'alias /(.+)/ = \\1\\1\n'.repeat(40)],
  ['hledger', '2 seconds', '1', `apply account ${'a'.repeat(60)}\nalias /(a+)+b/ = c\n`],
])('%s stops at its limit of %s, with no verdict', (format, limit, amount, before = '') => {
  expect(load(format, 'main', paying(format, amount, before))).toMatchObject({
    errors: [],
    unsupported: [{ pastLimit: true, message: expect.stringContaining(`limit of ${limit}`) }],
  });
});

test('past a limit, a command refuses the ledger and names the line', () => {
  const file = join(folder({ 'a.beancount': paying('beancount', nested(201)) }), 'a.beancount');
  expect(() => check({ args: [file], options: {}, notice() {} })).toThrow(/a\.beancount:4.*limit of 200/);
});

test.each(['ledger', 'hledger'])('in %s, a long chain of includes is not circular', (format) => {
  const links = Array.from({ length: 501 }, (_, index) => [`${index}.j`, `include ${index + 1}.j\n`]);
  const root = folder({ ...Object.fromEntries(links), '501.j': paying(format, '7') });
  expect(inJar(load(format, join(root, '1.j')))).toBe('7');
  expect(load(format, join(root, '0.j'))).toMatchObject({
    errors: [],
    unsupported: [{ message: expect.stringContaining('limit of 500 includes') }],
  });
});

test('includes that double at each level stop', () => {
  const links = Array.from({ length: 40 }, (_, index) => [
    `${index}.j`,
    `include ${index + 1}.j\n`.repeat(2),
  ]);
  const root = folder({ ...Object.fromEntries(links), '40.j': '' });
  expect(load('ledger', join(root, '0.j')).unsupported[0].message).toContain('includes of the same file');
});

test.each([
  ['beancount', 'include "old"\n'],
  ['ledger', 'include old\n'],
])('a %s file with only CR line ends is not taken for a comment', (format, main) => {
  const text = `; books\n${paying(format, '7')}`.replaceAll('\n', '\r');
  const root = folder({ main, old: text, ended: `${text}\n` });
  for (const file of ['main', 'old', 'ended'])
    expect(load(format, join(root, file)).errors).toMatchObject([
      { message: expect.stringContaining('(CR)') },
    ]);
});

const ledger = load('beancount', 'main', paying('beancount', '7'));

test.each([
  [`WHERE ${times(5000, (index) => `number = ${index}`, ' OR ')}`, 1],
  [`WHERE ${times(5000, (index) => `number < ${index}`, ' AND ')}`, 1],
  [`WHERE number < ${times(900, '1', '+')}`, 2],
])('a long query runs: %#', (clause, count) => {
  expect(query(ledger, `SELECT account ${clause}`).rows).toHaveLength(count);
});

test.each([
  ['1,000 operations', times(20_000, '1', '+')],
  ['200 levels', nested(201)],
  ['200 levels', `${'NOT '.repeat(5000)}TRUE`],
  ['1,000 digits', 'round(1.5, -999999999)'],
  ['2^53', '99999999999 * 99999999999'],
])('a query stops at its limit of %s', (limit, target) => {
  expect(() => query(ledger, `SELECT ${target}`)).toThrow(
    expect.objectContaining({ unsupported: true, message: expect.stringContaining(`limit of ${limit}`) }),
  );
});

test('a date past the calendar is an error of the query', () => {
  expect(() => query(ledger, 'SELECT date + 99999999999')).toThrow('outside the years 1 to 9999');
});
