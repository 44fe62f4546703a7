import { inPythonPeer } from '../../plant.js';
import { planted } from './hosts.js';
import { beancount, holds, INCONSISTENT, INVALID, journal, on, query, VALID } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'rustledger/rustledger#891',
    summary: 'The booking method STRICT_WITH_SIZE is refused',
    pair: planted(['beancount/options.ts', "  'STRICT_WITH_SIZE',\n", '']),
    witness: beancount('', VALID, 'STRICT_WITH_SIZE'),
  },
  {
    report: 'rustledger/rustledger#680',
    summary: 'A booking method in lower case is accepted',
    pair: planted(['beancount/options.ts', 'known === name)', 'known === name.toUpperCase())']),
    witness: beancount('', INVALID, 'lifo'),
  },
  {
    report: 'rustledger/rustledger#179',
    summary: 'Metadata after an indented comment is refused, under a directive that is not a transaction',
    pair: planted([
      'beancount/parse/file.ts',
      "if (!reader.is('eol') && !reader.is('end')) meta.push(reader.keyValue());",
      "if (reader.accept('eol')) { if (reader.is('indent')) { reader.next(); if (reader.is('key')) throw reader.unexpected('a comment'); reader.endOfLine(); } continue; } if (!reader.is('end')) meta.push(reader.keyValue());",
    ]),
    witness: beancount('2021-01-01 commodity ACME\n  ; listed abroad\n  kind: "share"', VALID),
  },
  {
    report: 'rustledger/rustledger#563',
    summary: 'The table of balance assertions is missing from queries',
    pair: inPythonPeer('ledger/beancount_driver.py', [
      { file: 'beanquery/sources/beancount.py', from: "name = 'balances'", to: "name = 'missing'" },
    ]),
    witness: query(
      'SELECT account FROM #balances',
      [['Assets:Cash']],
      '2021-03-05 balance Assets:Cash 2 EUR',
    ),
  },
  {
    report: 'rustledger/rustledger#1663',
    summary: 'Loading does not report a failed assertion',
    pair: planted(['beancount/validate/assertions.ts', '    if (missing) {', '    if (false) {']),
    witness: beancount('2021-03-01 balance Assets:Cash 8 EUR', INCONSISTENT),
  },
  {
    report: 'plaintextaccounting/hledger#958',
    summary: 'A price after an asserted amount is refused',
    pair: planted([
      'journal/parse/posting.ts',
      'if (!isLedger) readPrice(scanner, scope, priced, amount);',
      'if (!isLedger) {}',
    ]),
    witness: journal('hledger', '2021-03-01 Buy\n  fund  2 ACME @ 3 EUR = 2 ACME @ 3 EUR\n  cash', VALID),
  },
  {
    report: 'ledger/ledger#543',
    summary: 'An assertion on a real posting counts virtual postings too',
    pair: planted([
      'journal/ledger-books.ts',
      "kind === 'real' ? [this.#real] : [this.#real, this.#virtual]",
      '[this.#real, this.#virtual]',
    ]),
    witness: journal(
      'ledger',
      '2021/03/01 Plan\n  [Cash]  -4 EUR\n  [Budget]  4 EUR\n\n2021/03/02 Gift\n  Cash  9 EUR = 9 EUR\n  Gifts',
      VALID,
    ),
  },
  {
    report: 'ledger/ledger#1699',
    summary: "An assertion also passes if it held before its own posting's amount",
    pair: planted([
      'journal/ledger-books.ts',
      'if (gaps.length > (units ? 0 : 1))',
      'if (units && gaps.length === 1 && gaps[0].currency === units.currency && gaps[0].number.plus(units.number).sign === 0) return;\n if (gaps.length > (units ? 0 : 1))',
    ]),
    witness: journal(
      'ledger',
      '2021/03/01 Gift\n  Cash  9 EUR\n  Gifts\n\n2021/03/02 Tea\n  Cash  -2 EUR = 9 EUR\n  Food',
      INCONSISTENT,
    ),
  },
  {
    report: 'LaunchPlatform/beancount-parser#3',
    summary: 'A tag on a line of its own, before the postings, is refused',
    pair: planted([
      'beancount/parse/transaction.ts',
      'if (postings.length > 0) reader.report(',
      'reader.report(',
    ]),
    witness: beancount(on(1, '#trip', 'Assets:Cash 2 EUR', 'Income:Gains'), VALID),
  },
  {
    report: 'LaunchPlatform/beancount-parser#19',
    summary: 'A cost whose amount comes after its date or label is refused',
    pair: planted([
      'beancount/parse/transaction.ts',
      'if (seen.has(part)) reader',
      "if (seen.has(part) || (part === 'cost' && seen.size > 0)) reader",
    ]),
    witness: beancount(on(1, 'Assets:Fund 2 ACME {2021-02-01, 3 EUR}', 'Assets:Cash'), VALID),
  },
  {
    report: 'rustledger/rustledger#59',
    summary: 'A left-out amount is wrong beside a posting with a cost',
    pair: planted([
      'beancount/book/interpolation.ts',
      'sum.plus(weightOf(posting).number)',
      'sum.plus(posting.cost && !open.number ? weightOf(posting).number.negated() : weightOf(posting).number)',
    ]),
    witness: beancount(on(1, 'Assets:Fund 2 ACME {3 EUR}', 'Assets:Cash'), holds('Assets:Cash', '-6')),
  },
  {
    report: 'rustledger/rustledger#1029',
    summary: 'A price stands in for an unknown cost, so two missing numbers are accepted',
    pair: planted([
      'beancount/book/index.ts',
      'if (!holding.isReducedBy(number)) return posting;',
      'if (!holding.isReducedBy(number)) return !cost.each && posting.price?.number && group.some((other) => !other.number) ? { ...posting, cost: { ...cost, each: posting.price.number } } : posting;',
    ]),
    witness: beancount(
      on(1, 'Assets:Fund -2 ACME {} @ 3 EUR', 'Assets:Cash 6 EUR', 'Income:Gains'),
      INCONSISTENT,
    ),
  },
  {
    report: 'rustledger/rustledger#640',
    summary: 'DISTINCT followed by a parenthesis is taken for a function',
    pair: planted([
      'beancount/query/index.ts',
      'const select = parseQuery(statement);',
      "if (/\\bDISTINCT\\(/i.test(statement)) throw new QueryError('unknown function');\n const select = parseQuery(statement);",
    ]),
    witness: query('SELECT DISTINCT(currency)', [['EUR']]),
  },
];
