import { expect, test } from 'vitest';
import { balances, book, loadBeancount, parseBeancount, query, validate } from '../src/index.ts';

const each = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const day = (n) => new Date(Date.UTC(2001, 0, 1 + n)).toISOString().slice(0, 10);
const on = (n, ...postings) => [`${day(n)} *`, ...postings, 'Equity:Own'].join('\n  ');
const ledger = (method, ...lines) =>
  [`2000-01-01 open Assets:Fund "${method}"`, '2000-01-01 open Equity:Own', ...lines, ''].join('\n');
const load = (text) => loadBeancount('a.beancount', { text });
const soldCosts = ({ entries }) =>
  entries
    .flatMap(({ postings = [] }) => postings)
    .filter(({ units, cost }) => cost && units.number.sign < 0)
    .map(({ cost }) => Number(cost.number));

const COUNT = 700;
/** Lot n costs n + 1, and the lots' dates are shuffled. */
const age = (n) => (n * 37) % COUNT;
const purchases = each(COUNT, (n) => on(0, `Assets:Fund 1 OAK {${n + 1} USD, ${day(age(n))}}`));

test.each([
  ['FIFO', (a, b) => age(a) - age(b)],
  ['STRICT_WITH_SIZE', (a, b) => age(a) - age(b)],
  ['LIFO', (a, b) => age(b) - age(a)],
  ['HIFO', (a, b) => b - a],
])('%s sells hundreds of lots in its order', (method, order) => {
  const loaded = load(ledger(method, ...purchases, ...each(COUNT, () => on(1, 'Assets:Fund -1 OAK {}'))));
  expect(loaded.errors).toEqual([]);
  expect(soldCosts(loaded)).toEqual(
    each(COUNT, (n) => n)
      .sort(order)
      .map((n) => n + 1),
  );
});

test('a sale that fails halfway leaves the lots as they were', () => {
  const loaded = load(
    ledger(
      'FIFO',
      on(0, 'Assets:Fund 1 OAK {5 USD}', 'Assets:Fund 1 OAK {6 USD}'),
      on(1, 'Assets:Fund -1 OAK {}', 'Assets:Fund -3 OAK {}'),
      on(2, 'Assets:Fund -2 OAK {}'),
    ),
  );
  expect(loaded.errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('2 more would be needed'),
  ]);
  expect(soldCosts(loaded)).toEqual([5, 6]);
});

test('a lot that is sold and bought again goes to the back of its day', () => {
  const sale = on(0, 'Assets:Fund -1 OAK {}');
  const purchase = (cost) => on(0, `Assets:Fund 1 OAK {${cost} USD}`);
  expect(soldCosts(load(ledger('FIFO', purchase(5), purchase(6), sale, purchase(5), sale, sale)))).toEqual([
    5, 6, 5,
  ]);
});

test('an option at the end of the file rounds the amounts above it, as the separate phases do', () => {
  const text = ledger(
    'FIFO',
    on(0, 'Assets:Fund 3 OAK @ 1.2345 USD'),
    'option "inferred_tolerance_default" "USD:0.005"',
  );
  const parsed = parseBeancount('a.beancount', { text });
  expect(String(balances(load(text)).get('Equity:Own').get('USD'))).toBe('-3.70');
  expect(load(text)).toStrictEqual(validate(book(parsed)));
  expect(parsed).toStrictEqual(parseBeancount('a.beancount', { text }));
});

test('a long transaction has a tolerance for each currency', () => {
  const postings = each(20, (n) => `Assets:Fund 1.0 C${n}\n  Equity:Own -1.04 C${n}`);
  const errorsWith = (last) => load(ledger('FIFO', [`${day(0)} *`, ...postings, last].join('\n  '))).errors;
  expect(errorsWith('Assets:Fund 1.0 USD\n  Equity:Own -1.04 USD')).toHaveLength(0);
  expect(errorsWith('Assets:Fund 1.00 USD\n  Equity:Own -1.04 USD')).toHaveLength(1);
});

test('each row keeps its own running balance, in whatever order the rows are read', () => {
  const loaded = load(ledger('FIFO', ...purchases.slice(0, 60)));
  const { rows } = query(loaded, "SELECT balance WHERE account = 'Assets:Fund' ORDER BY lineno DESC");
  expect(rows.map(([balance]) => balance.positions.length)).toEqual(each(60, (n) => 60 - n));
});

test('as in beancount 3.2.3, a default tolerance does not round a currency that no posting names', () => {
  const options = ['USD:0.000005', '*:0.005'].map(
    (value) => `option "inferred_tolerance_default" "${value}"`,
  );
  const trades = [on(0, 'Assets:Fund 1 OAK {0.005 USD}'), on(1, 'Assets:Fund -1 OAK {}')];
  const { entries, errors } = load(ledger('FIFO', ...options, ...trades));
  expect(String(entries.at(-1).postings.at(-1).units)).toBe('0.00 USD');
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('-0.005 USD is left over')]);
});
