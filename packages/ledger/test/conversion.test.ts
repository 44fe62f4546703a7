import { describe, expect, test } from 'vitest';
import { compareConversion } from '../src/judging/conversion/compare.ts';

/** `pass`, `unsupported`, or the kind of mistake. A text for Beancount needs no `open`. */
function verdict(direction, source, text, { expected = {}, warnings, files } = {}) {
  const [from, to] = direction.split('>');
  const input = {
    source: {
      format: from,
      ...(files ? { file: source } : { inline: from === 'beancount' ? AUTO + source : source }),
    },
    target: { format: to },
  };
  const output = { text: to === 'beancount' ? AUTO + text : text, warnings };
  const outcome = compareConversion(output, { input, files, expected: { convert: 'success', ...expected } });
  if (!outcome) return 'pass';
  return outcome.unsupported ? 'unsupported' : `${outcome.minor ? 'warn: ' : ''}${outcome.kind}`;
}

const AUTO = 'plugin "beancount.plugins.auto_accounts"\n';
const on = (day, ...postings) => `2024-01-0${day} * "x"\n${postings.map((line) => `  ${line}\n`).join('')}\n`;
const entry = (...postings) => on(1, ...postings);
const [L2B, B2L, L2H, H2L] = ['ledger>beancount', 'beancount>ledger', 'ledger>hledger', 'hledger>ledger'];
const [LOST, CHANGED, ADDED] = ['was lost', 'changed', 'was added'].map((what) => `a balance ${what}`);
const MOVED = 'postings were lost or moved to another day';
const PAY = entry('Expenses:Food  5 USD', 'Assets:Cash');

describe('names', () => {
  const spend = (a, b, cash = 'Assets:Cash') => entry(`${a}  5 USD`, `${b}  7 USD`, cash);
  test.each([
    ['expenses:food', 'expenses:rent', 'Expenses:Food', 'Expenses:Rent', 'pass'],
    ['expenses:food', 'expenses:rent', 'Expenses:Rent', 'Expenses:Food', CHANGED],
    ['expenses:food', 'expenses:rent', 'Expenses:Seafood', 'Expenses:Rent', LOST],
    ['expenses:food', 'expenses:rent', 'Assets:Food', 'Expenses:Rent', LOST],
    ['expenses:a b', 'expenses:a-b', 'Expenses:A-b', 'Expenses:A-b', LOST],
    ['expenses:a b', 'expenses:a-b', 'Expenses:A-b', 'Expenses:A-b-2', 'pass'],
    ['expenses:a b', 'expenses:a-b', 'Expenses:A-b-2', 'Expenses:A-b', 'pass'],
    ['Expenses:food', 'Expenses:Food', 'Expenses:Food', 'Expenses:Food-2', 'pass'],
    ['expenses:a b', 'expenses:a b:c', 'Expenses:A-b:C', 'Expenses:A-b', LOST],
    ['expenses:bücher', 'expenses:r&d', 'Expenses:Buecher', 'Expenses:R-and-D', 'pass'],
    ['revenue:sales', 'Expenses', 'Income:Sales', 'Expenses:Subaccount', 'pass'],
    ['bank', 'assets:bank', 'Assets:Bank', 'Assets:Bank-2', 'pass'],
    ['bank:fees', 'card:fees', 'Assets:Bank:Fees', 'Assets:Card:Fees', 'pass'],
    ['bank:fees', 'card:fees', 'Assets:Card:Fees', 'Assets:Bank:Fees', CHANGED],
    ['資産:現金', '資産:銀行', 'Assets:X現金', 'Assets:X銀行', 'pass'],
    ['資産:現金', '資産:銀行', 'Assets:X銀行', 'Assets:X現金', CHANGED],
  ])('%s and %s as %s and %s: %s', (a, b, newA, newB, wanted) => {
    expect(verdict(L2B, spend(a, b), spend(newA, newB))).toBe(wanted);
  });

  test('a journal may change only the case of a name', () => {
    expect(verdict(B2L, PAY, PAY.toLowerCase().replace('usd', 'USD'))).toBe('pass');
    expect(verdict(L2H, spend('a b', 'c'), spend('a-b', 'c'))).toBe(LOST);
    expect(verdict(L2H, spend('a', 'A'), spend('A', 'a'))).toBe(CHANGED);
  });

  const hold = (a, b) => entry(`Assets:A  5 ${a}`, `Assets:B  5 ${b}`, 'Equity:Start');
  test.each([
    ['$', '€', 'USD', 'EUR', 'pass'],
    ['$', '€', 'CAD', 'EUR', 'pass'],
    ['$', '€', 'EUR', 'USD', CHANGED],
    ['$', '€', 'USD', 'USD', CHANGED],
    ['$', 'USD', 'USD', 'USD', 'pass'],
    ['$', 'USD', 'DOLLAR', 'USD', 'pass'],
    ['¥', '₹', 'JPY', 'INR', 'pass'],
    ['¥', '₹', 'XXX', 'XXX', CHANGED],
    ['"gold bar"', 'kr', 'GOLD-BAR', 'NOK', 'pass'],
    ['oak', 'elm', 'ELM', 'OAK', CHANGED],
    ['oak', 'OAK', 'OAK', 'OAK', CHANGED],
    ['OAK', 'ELM', 'ASH', 'ELM', CHANGED],
  ])('%s and %s as %s and %s: %s', (a, b, newA, newB, wanted) => {
    expect(verdict(L2B, hold(a, b), hold(newA, newB))).toBe(wanted);
  });
});

describe('amounts', () => {
  const BACK = on(2, 'Expenses:Food  -5 USD', 'Assets:Cash');
  const BUY = entry('Assets:Fund  3 OAK {3.333 USD}', 'Assets:Cash  -10.00 USD');
  const ROUNDED = (figure) =>
    entry('Assets:Fund  3 OAK @ 3.333 USD', 'Assets:Cash  -10.00 USD', `Equity:Rounding  ${figure}`);
  const PAD = '2024-01-01 pad Assets:Cash Equity:Start\n2024-01-03 balance Assets:Cash 9 USD\n';
  const PADDING = on(2, 'Assets:Cash  9 USD', 'Equity:Start');
  const THIRD = entry('Expenses:Food  (10 USD / 3)', 'Assets:Cash');
  test.each([
    ['no text', B2L, PAY, '', LOST],
    ['flipped signs', B2L, PAY, PAY.replace('5', '-5'), CHANGED],
    [
      'the source as it is',
      L2B,
      '2024/01/01 x\n  a  $5\n  b\n',
      '2024/01/01 x\n  a  $5\n  b\n',
      'the converted text is not valid beancount',
    ],
    ['a last digit', B2L, PAY.replace('5', '5.00000001'), PAY, CHANGED],
    ['an invented transaction', B2L, PAY, PAY + entry('A  0.001 USD', 'B'), ADDED],
    ['transactions that cancel out', B2L, PAY + BACK, '; nothing\n', MOVED],
    ['the same on one day', B2L, PAY + PAY + PAY.replace('5', '-5'), PAY, MOVED],
    ['a transfer within an account', B2L, PAY + entry('Assets:Cash  2 USD', 'Assets:Cash'), PAY, MOVED],
    ['another day', B2L, PAY, PAY.replace('01-01', '01-02'), MOVED],
    ['another order', B2L, PAY + BACK, BACK + PAY, 'pass'],
    ['a lost cost', B2L, BUY, BUY.replace(/ \{.*\}/, ''), 'a cost was lost'],
    ['a rounding posting', B2L, BUY, ROUNDED('0.001 USD'), 'pass'],
    ['more than rounding', B2L, BUY, ROUNDED('1 USD').replace('3.333', '3'), ADDED],
    ['padding written out', B2L, PAD, PADDING, 'pass'],
    ['padding dropped', B2L, PAD, '; pad\n', LOST],
    ['an assignment as padding', L2B, on(2, 'Assets:Cash  = 9 USD', 'Equity:Start'), PAD, 'pass'],
    ['a total price', L2B, ...Array(2).fill(entry('Assets:Fund  3 OAK @@ 10 USD', 'Assets:Cash')), 'pass'],
    [
      'an omitted amount that is rounded',
      L2B,
      ...Array(2).fill(entry('Assets:A  1.50 USD', 'Assets:B  0.499 USD', 'Assets:C')),
      'pass',
    ],
    ['a quotient', L2H, THIRD, PAY.replace('5', '3.33'), 'pass'],
    ['a wrong quotient', L2H, THIRD, PAY.replace('5', '3.3'), CHANGED],
  ])('%s', (_, direction, source, text, wanted) => {
    expect(verdict(direction, source, text)).toBe(wanted);
  });

  const plus = (...postings) => entry('Expenses:Food  5 USD', 'Assets:Cash  -5 USD', ...postings);
  const VIRTUAL = plus('(Assets:Goal)  2 USD', '[Assets:In]  3 USD', '[Assets:Out]  -3 USD');
  const KEPT = ['Assets:In  3 USD', 'Assets:Out  -3 USD'];
  const RULE = '= /Food/\n  Assets:In  3 USD\n  Assets:Out  -3 USD\n\n';
  test.each([
    [L2B, VIRTUAL, plus(), 'pass'],
    [L2B, VIRTUAL, plus(...KEPT), 'pass'],
    [L2B, VIRTUAL, plus(...KEPT, 'Assets:Goal  2 USD', 'Equity:Virtual'), 'pass'],
    [L2B, VIRTUAL, entry('Expenses:Food  5 USD', ...KEPT, 'Assets:Goal  2 USD', 'Assets:Cash'), CHANGED],
    [L2H, VIRTUAL, plus(), LOST],
    [L2B, RULE + plus(), plus(), 'pass'],
    [L2B, RULE + plus(), plus(...KEPT), 'pass'],
    [L2H, RULE + plus(), plus(), LOST],
    [L2H, RULE + plus(), RULE + plus(), 'unsupported'],
    [L2H, RULE + plus(), RULE, LOST],
    [H2L, RULE + plus(), RULE + plus(), 'unsupported'],
  ])('virtual and automated postings: %#', (direction, source, text, wanted) => {
    expect(verdict(direction, source, text)).toBe(wanted);
  });
});

test('what the reference cannot read gets no verdict', () => {
  expect(verdict(B2L, PAY, 'include other.ledger\n')).toBe('unsupported');
  expect(verdict(L2B, PAY, 'plugin "books.fill"\n')).toBe('unsupported');
  expect(verdict(L2H, entry('a  1 USD', 'b  2 USD'), '')).toBe('unsupported');
  expect(verdict(L2H, PAY, PAY, { expected: { balances: { Other: { USD: '1' } } } })).toBe('unsupported');
  expect(verdict(L2B, PAY, `${PAY}2024-01-02 document Assets:Cash "bill.pdf"\n`)).toBe('pass');
});

test('a source is read with what it includes, and despite an assertion that fails', () => {
  const files = {
    'main.ledger': 'include parts/a.ledger\n',
    'parts/a.ledger': PAY.replace('USD', 'USD = 6 USD'),
  };
  expect(verdict(L2H, 'main.ledger', PAY, { files })).toBe('pass');
  expect(verdict(L2H, 'main.ledger', '', { files })).toBe(LOST);
});

test.each([
  [{ warnings: ['virtual'] }, ['Dropped a Virtual posting'], 'pass'],
  [{ warnings: ['virtual'] }, ['dropped a posting'], 'warn: no warning has the expected words'],
  [{ warnings: ['virtual'] }, [], 'gave no warning of a loss'],
  [{ warnings: ['virtual'] }, undefined, 'unsupported'],
  [{ accounts: ['Assets:Cash'] }, [], 'pass'],
  [{ accounts: ['assets:cash'] }, [], 'wrong accounts'],
  [{ balance: { 'assets:cash': { USD: '-5.0' } } }, [], 'pass'],
  [{ balance: { 'Assets:Cash': { EUR: '-5' } } }, [], 'wrong balance'],
  [{ directives: 3 }, [], 'pass'],
  [{ directives: 2 }, [], 'wrong directives'],
  [
    { lots: { 'Assets:Cash': [{ units: '1', commodity: 'OAK', cost: { number: '1', currency: 'USD' } }] } },
    [],
    'wrong lots',
  ],
  [{ convert: 'error' }, [], 'converted an invalid source'],
  [{ payees: [] }, [], 'unsupported'],
])('the expectation %j with the warnings %j: %s', (expected, warnings, wanted) => {
  expect(verdict(L2B, PAY, `2024-01-01 commodity USD\n${PAY}`, { expected, warnings })).toBe(wanted);
});

test('hledger may balance by the precision of either version', () => {
  const books =
    entry('Assets:Fund  3 OAK @ 3.333 USD', 'Assets:Cash  -10.00 USD') + PAY.replace('5', '5.0001');
  expect(verdict('beancount>hledger', books, books)).toBe('pass');
});

test('what is dropped without a word is a warning', () => {
  const price = '2024-01-01 price OAK 2 USD\n';
  expect(verdict(B2L, price, 'P 2024/01/01 OAK 2 USD\n')).toBe('pass');
  expect(verdict(B2L, price, price)).toBe('warn: the prices were lost without a warning');
  expect(verdict(B2L, '2024-01-01 event "a" "b"\n', '')).toBe(
    'warn: everything was left out without a warning',
  );
  expect(verdict(B2L, price, '', { warnings: ['dropped a price'] })).toBe('pass');
});

test('a converter may not round a written amount, even if it still balances', () => {
  const sale = (paid) => entry('Assets:Fund  -3 ELM @@ 37.21 USD', `Assets:Cash  ${paid} USD`);
  expect(verdict(L2H, sale('37.21'), sale('37.210'))).toBe('pass');
  expect(verdict(L2H, sale('37.21'), sale('37.2'))).toBe(CHANGED);
  expect(verdict(L2B, sale('37.21'), sale('37.210'))).toBe('pass');
  expect(verdict(L2B, sale('37.21'), sale('37.2'))).toBe(CHANGED);
});

test('Beancount may round an omitted amount', () => {
  const buy = entry('Assets:Fund  3 ELM @ 1.111 USD', 'Expenses:Fee  0.50 USD', 'Assets:Cash');
  expect(verdict(L2B, buy, buy)).toBe('pass');
});
