import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import {
  book,
  loadBeancount,
  loadJournal,
  parseBeancount,
  QueryError,
  query,
  validate,
} from '../src/index.ts';
import { Decimal } from '../src/reference/decimal.ts';

const OPENS = '2024-01-01 open Assets:A\n2024-01-01 open Assets:B\n';
const load = (text) => loadBeancount('a.beancount', { text });
const places = ({ errors }) => errors.map(({ line, phase }) => `${line} ${phase}`);

// As Python's decimal module gives them.
test.each([
  ['10', '3', '3.333333333333333333333333333'],
  ['-20', '3', '-6.666666666666666666666666667'],
  ['1.00', '2', '0.50'],
  ['1', '8', '0.125'],
  ['100', '0.5', '200'],
  ['0.00', '7', '0.00'],
])('%s ÷ %s is %s', (a, b, quotient) => {
  expect(String(Decimal.parse(a).dividedBy(Decimal.parse(b)))).toBe(quotient);
});

test('a half rounds to the even neighbour', () => {
  expect(
    ['0.125', '0.135', '-0.125', '-0.126'].map((text) => String(Decimal.parse(text).withPlaces(2))),
  ).toEqual(['0.12', '0.14', '-0.12', '-0.13']);
});

test('each stage adds its own errors, and parsing goes on after a mistake', () => {
  const text = `${OPENS}2024-02-30 close Assets:A\n2024-01-02 *\n  Assets:A 1 usd\n  Assets:B\n2024-01-03 *\n  Assets:A\n  Assets:B\n2024-01-04 *\n  Assets:A 1 USD\n`;
  const parsed = parseBeancount('a.beancount', { text });
  expect(places(parsed)).toEqual(['3 parse', '5 parse']);
  expect(places(validate(book(parsed)))).toEqual(['3 parse', '5 parse', '9 book', '10 validate']);
});

test.each([
  [`\ufeff${OPENS}`, 'byte-order mark'],
  [Buffer.from(`\ufeff${OPENS}`, 'utf16le'), 'UTF-16'],
  [Buffer.from(`${OPENS}2024-01-02 note Assets:A "café"`, 'latin1'), 'not valid UTF-8'],
  ['include "a.beancount"', 'in a cycle'],
])('the message names the cause: %#', (content, message) => {
  const { errors } = loadBeancount(join(folder({ 'a.beancount': content }), 'a.beancount'));
  expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
});

test('what PRINT gives loads as the same ledger', () => {
  const ledger = load(
    `${OPENS}2024-01-02 * "P" "a \\"b\\"" #t\n  key: 1.5\n  Assets:A 2 OAK {3 USD, "l"}\n  Assets:B\n`,
  );
  const printed = query(ledger, 'PRINT').rows.join('\n');
  expect(printed).toContain('Assets:A  2 OAK {3 USD, 2024-01-02, "l"}\n  Assets:B  -6 USD');
  expect(query(load(printed), 'PRINT').rows.join('\n')).toBe(printed);
});

test('no text makes loading throw, and a query throws only QueryError', () => {
  const words = (text) =>
    fc
      .array(fc.constantFrom(...text.split('|')), { maxLength: 14, size: 'max' })
      .map((picked) => picked.join(' '));
  const amounts = words(
    '0|1|-2.5|USD|OAK|{|}|{{|}}|#|@|@@|/|(|)|,|"l"|\n  Assets:A|\n  Assets:B|\n2024-01-03 *\n  Assets:A',
  );
  const queries = words(
    "account|number|date|position|tags|,|(|)|sum(|root(|meta(|1|0|'('|/|+|~|=|IN|NOT|WHERE|GROUP BY|ORDER BY|constructor",
  );
  const property = fc.property(amounts, queries, (text, bql) => {
    const ledger = load(
      `${OPENS}2024-01-02 *\n  Assets:A 1 OAK {2 USD}\n  Assets:B\n2024-01-03 *\n  Assets:A ${text}`,
    );
    try {
      return query(ledger, `SELECT ${bql}`).columns.length > 0;
    } catch (error) {
      return error instanceof QueryError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each(['ledger', 'hledger'])('no text makes loading a %s journal throw', (format) => {
  const words = fc.constantFrom(
    ...'1|-2,5|1.|$|EUR|"|{|}|[|]|(|)|@|@@|=|*|/|;|?|:|x|and|abs(|\n  a  |\n  (b)  |\n= |\n~ |\ndefine x=|\nalias |\nassert |\ncommodity '.split(
      '|',
    ),
  );
  const property = fc.property(fc.array(words, { maxLength: 12, size: 'max' }), (picked) => {
    const { errors } = loadJournal('a', {
      format,
      text: `2024-01-01 x\n  a  ${picked.join(' ')}\n  b\n2024-01-02 y\n  a  1\n  b`,
    });
    return errors.every(({ line }) => line >= 1);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('a lone CR ends a line of an hledger journal', () => {
  expect(
    loadJournal('a', { format: 'hledger', text: '2024-01-01 x\r  a  1\r  b' }).entries[0].postings,
  ).toHaveLength(2);
});

// As beancount 3.2.3 has it.
test.each([
  ...['TRUE', 'FALSE', 'NULL', '', '""', '"x"', '"é"', 'Assets:A', 'A', '#t'].map((value) => [
    value,
    value,
    0,
  ]),
  ...['"я"', '"xy"', '"Assets:A"', '1', 'USD', '#tag', '2020-01-01', '1 USD'].map((value) => [
    value,
    value,
    1,
  ]),
  ['TRUE', 'FALSE', 1],
  ['Assets:A', 'Assets:B', 1],
])('a key with the value %j and again with %j gives %i errors', (first, second, count) => {
  const meta = `  key: ${first}\n  key: ${second}\n`;
  const posting = '  Assets:A 0 USD\n';
  for (const body of [meta + posting, posting + meta])
    expect(load(`${OPENS}2024-01-02 *\n${body}`).errors).toHaveLength(count);
});
