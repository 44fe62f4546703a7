import { rustledger } from './hosts.js';
import { hasTrades, queryOf, textOf, wasAccepted } from './traits.js';
import { beancount, holds, INCONSISTENT, INVALID, on, query, VALID } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'rustledger/rustledger#2097',
    summary: 'STRICT picks one of two lots that differ only in date, where the sale is ambiguous',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(
      on(1, 'Assets:Fund 2 ACME {3 EUR}', 'Assets:Cash') +
        on(2, 'Assets:Fund 5 ACME {3 EUR}', 'Assets:Cash') +
        on(3, 'Assets:Fund -1 ACME {3 EUR}', 'Assets:Cash'),
      INCONSISTENT,
    ),
    shows: (result) =>
      wasAccepted(result) &&
      hasTrades(
        result,
        (a, b) => !a.isSale && !b.isSale && Number.parseFloat(a.cost) === Number.parseFloat(b.cost),
      ),
  },
  {
    report: 'rustledger/rustledger#2095',
    summary: 'A purchase is booked before a sale that precedes it on the same day',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(
      on(1, 'Assets:Fund 2 ACME {3 EUR}', 'Assets:Cash') +
        on(2, 'Assets:Fund -1 ACME {}', 'Assets:Cash 20 EUR', 'Income:Gains') +
        on(2, 'Assets:Fund 2 ACME {5 EUR}', 'Assets:Cash'),
      holds('Income:Gains', '-17'),
      'HIFO',
    ),
    shows: (result) => hasTrades(result, (a, b) => a.isSale && !b.isSale && a.date === b.date),
  },
  {
    report: 'rustledger/rustledger#2022',
    summary: 'A cost with an empty part, or with parts separated by slashes, is accepted',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(on(1, 'Assets:Fund 2 ACME {3 EUR, , }', 'Assets:Cash -6 EUR'), INVALID),
    shows: (result) => wasAccepted(result) && /\{[^}\n]*(,\s*[,}]|[A-Z]\s+\/)/.test(textOf(result)),
  },
  {
    report: 'rustledger/rustledger#2200',
    summary: "An assertion's tolerance may have a second number, or another currency, which is dropped",
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount('2021-03-01 balance Assets:Cash 0.00 ~ 0.1 0.2 EUR', INVALID),
    shows: (result) =>
      wasAccepted(result) && /~\s*[\d.]+ +[\d.]|\s([A-Z]+)\s*~\s*[\d.]+ +(?!\1\b)[A-Z]/.test(textOf(result)),
  },
  {
    report: 'rustledger/rustledger#1911',
    summary: 'Left-out units are not worked out from a cost',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(on(1, 'Assets:Fund ACME {3 EUR}', 'Assets:Cash -6 EUR'), {
      ...VALID,
      balance: { 'Assets:Fund': { ACME: '2' } },
    }),
    shows: (result) => /:\S+[ \t]+[A-Z]\S*[ \t]+[{@]/.test(textOf(result)),
  },
  {
    report: 'rustledger/rustledger#1438',
    summary: 'ORDER BY and GROUP BY take the number of a column for a constant',
    pair: rustledger('0.15.0', '0.21.0'),
    witness: query('SELECT account, number ORDER BY 2 LIMIT 2', [
      ['Income:Gains', '-7'],
      ['Assets:Fund', '-2'],
    ]),
    shows: (result) => /\b(ORDER|GROUP) BY (\w+( DESC| ASC)?, *)*\d/i.test(queryOf(result)),
  },
];
