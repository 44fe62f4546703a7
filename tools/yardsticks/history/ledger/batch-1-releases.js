import { rustledger } from './hosts.js';
import { hasTrades, queryOf, textOf, tradesOf } from './traits.js';
import { beancount, holds, on, query } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'rustledger/rustledger#2118',
    summary: 'Equal lots bought on one day are kept apart, so FIFO takes another lot between them',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(
      on(1, 'Assets:Fund 1 ACME {3 EUR}', 'Assets:Cash') +
        on(1, 'Assets:Fund 1 ACME {5 EUR}', 'Assets:Cash') +
        on(1, 'Assets:Fund 1 ACME {3 EUR}', 'Assets:Cash') +
        on(2, 'Assets:Fund -2 ACME {}', 'Assets:Cash 20 EUR', 'Income:Gains'),
      holds('Income:Gains', '-14'),
      'FIFO',
    ),
    shows: (result) =>
      /[FL]IFO/.test(textOf(result)) &&
      hasTrades(
        result,
        (a, b, between) =>
          !a.isSale && !b.isSale && a.date === b.date && a.cost === b.cost && between.length > 0,
      ),
  },
  {
    report: 'rustledger/rustledger#2099',
    summary: 'STRICT_WITH_SIZE takes the lot that was booked first, not the one with the oldest date',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(
      on(1, 'Assets:Fund 2 ACME {3 EUR}', 'Assets:Cash') +
        on(2, 'Assets:Fund 2 ACME {5 EUR, 2019-06-01}', 'Assets:Cash') +
        on(3, 'Assets:Fund -2 ACME {}', 'Assets:Cash 20 EUR', 'Income:Gains'),
      holds('Income:Gains', '-10'),
      'STRICT_WITH_SIZE',
    ),
    shows: (result) =>
      textOf(result).includes('STRICT_WITH_SIZE') &&
      hasTrades(result, (a, b) => !a.isSale && !b.isSale && /\d{4}-\d/.test(a.cost + b.cost)),
  },
  {
    report: 'rustledger/rustledger#2035',
    summary: 'A left-out amount is rounded without regard to the tolerance options',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: beancount(
      `option "inferred_tolerance_default" "EUR:0.005"\n${on(1, 'Assets:Fund 3 ACME {1.2341 EUR}', 'Assets:Cash')}`,
      holds('Assets:Cash', '-3.70'),
    ),
    shows: (result) =>
      /^wrong (balance|rows)/.test(result.kind ?? '') && /option\s+"\w*tolerance/.test(textOf(result)),
  },
  {
    report: 'rustledger/rustledger#1705',
    summary: 'The cost of a purchase with empty braces is not inferred',
    pair: rustledger('0.15.0', '0.21.0'),
    witness: beancount(
      on(1, 'Assets:Fund 2 ACME {}', 'Assets:Cash -6 EUR') +
        on(2, 'Assets:Fund -1 ACME {}', 'Assets:Cash 5 EUR', 'Income:Gains'),
      holds('Income:Gains', '-2'),
      'FIFO',
    ),
    shows: (result) => tradesOf(result).some(({ isSale, cost }) => !isSale && cost.trim() === ''),
  },
  {
    report: 'rustledger/rustledger#2237',
    summary: 'Groups are sorted by their first column, not left in the order in which they appear',
    pair: rustledger('0.21.0', '0.24.0'),
    witness: query('SELECT account, sum(number) GROUP BY account LIMIT 1', [['Income:Gains', '-7']]),
    shows: (result) =>
      result.kind === 'wrong rows' && /GROUP BY/i.test(queryOf(result)) && !/ORDER BY/i.test(queryOf(result)),
  },
];
