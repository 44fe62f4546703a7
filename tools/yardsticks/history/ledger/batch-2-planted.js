import { planted } from './hosts.js';
import { beancount, holds, INCONSISTENT, INVALID, journal, on, query, VALID } from './witness.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'rustledger/rustledger#721',
    summary: 'An account under an unknown root is accepted',
    pair: planted(['beancount/parse/values.ts', "roots.includes(name.slice(0, name.indexOf(':'))) && ", '']),
    witness: beancount('2021-01-01 open Wallet:Coins', INVALID),
  },
  {
    report: 'rustledger/rustledger#575',
    summary: 'An aggregate beside plain columns, with no GROUP BY, gives one row',
    pair: planted([
      'beancount/query/index.ts',
      'plan.columns.length ? plain : undefined',
      'plan.columns.length ? [] : undefined',
    ]),
    witness: query('SELECT account, sum(number) ORDER BY account', [
      ['Assets:Cash', '2'],
      ['Assets:Fund', '5'],
      ['Income:Gains', '-7'],
    ]),
  },
  {
    report: 'rustledger/rustledger#251',
    summary: "An assertion's tolerance comes from the places of the postings, not from its own",
    pair: planted([
      'beancount/validate/assertions.ts',
      'new Decimal(2n, number.places)',
      'new Decimal(2n, Math.max(number.places, held.of(currency).places))',
    ]),
    witness: beancount(
      `${on(1, 'Assets:Cash 4.127 EUR', 'Income:Gains')}2021-03-02 balance Assets:Cash 4.12 EUR`,
      VALID,
    ),
  },
  {
    report: 'plaintextaccounting/hledger#2072',
    summary: 'Assertions miss a posting with a price, if its transaction has a balance assignment',
    pair: planted([
      'journal/hledger-books.ts',
      'parts.flatMap(({ units }) => units ?? []),',
      'parts.flatMap(({ units }) => (posting.cost ? [] : (units ?? []))),',
    ]),
    witness: journal(
      'hledger',
      '2021-03-01 Swap\n  fund  2 ACME @ 3 EUR\n  cash  = -6 EUR\n\n2021-03-02 Check\n  fund  0 ACME = 2 ACME',
      VALID,
    ),
  },
  {
    report: 'plaintextaccounting/hledger#88',
    summary: 'A balance assertion is a syntax error',
    pair: planted([
      'journal/parse/posting.ts',
      "  if (scanner.accept('=')) {",
      "  if ((isLedger || !posting.units) && scanner.accept('=')) {",
    ]),
    witness: journal('hledger', '2021-03-01 Gift\n  cash  3 EUR = 3 EUR\n  gifts', VALID),
  },
  {
    report: 'ledger/ledger#552',
    summary: 'Assertions miss the postings that automated transactions add',
    pair: planted(
      [
        'journal/ledger-books.ts',
        'for (const { account, kind, units } of postings)',
        'for (const { account, kind, units } of postings.filter((posting) => !posting.isAdded))',
      ],
      [
        'journal/ledger-books.ts',
        '=> withUnits(posting, posting.units));',
        '=> ({ ...withUnits(posting, posting.units), isAdded: true }));',
      ],
    ),
    witness: journal(
      'ledger',
      '= Gifts\n  Savings  1 EUR\n  Cash  -1 EUR\n\n2021/03/01 Gift\n  Cash  9 EUR\n  Gifts\n\n2021/03/02 Save\n  Savings  2 EUR = 3 EUR\n  Cash',
      VALID,
    ),
  },
  {
    report: 'rustledger/rustledger#683',
    summary: 'A negative cost is accepted',
    pair: planted(['beancount/book/index.ts', 'if (cost.number.sign < 0)', 'if (false)']),
    witness: beancount(on(1, 'Assets:Fund 2 ACME {-3 EUR}', 'Assets:Cash'), INCONSISTENT),
  },
  {
    report: 'LaunchPlatform/beancount-parser#15',
    summary: 'Flags other than * and ! are refused',
    pair: planted([
      'beancount/parse/transaction.ts',
      'isLetter || FLAGS.includes(kind)',
      "kind === '*' || kind === '!'",
    ]),
    witness: beancount('2021-03-01 % "Entry"\n  Assets:Cash 2 EUR\n  Income:Gains', VALID),
  },
  {
    report: 'zhang-accounting/zhang#221',
    summary: 'A total cost in double braces is refused',
    pair: planted(['beancount/parse/transaction.ts', " || reader.is('{{')", '']),
    witness: beancount(on(1, 'Assets:Fund 2 ACME {{6 EUR}}', 'Assets:Cash'), VALID),
  },
  {
    report: 'rustledger/rustledger#340',
    summary: 'A left-out amount is rounded to a whole number if the other amounts in its currency are whole',
    pair: planted([
      'beancount/book/index.ts',
      '      roundToTolerance(',
      '      ((given) => given.length > 0 && given.every((own) => own.number.places <= 0))(entry.postings.filter((own) => !own.interpolated).map((own) => own.units ?? own).filter((own) => own.currency === currency && own.number)) ? number.withPlaces(0) : roundToTolerance(',
    ]),
    witness: beancount(
      on(1, 'Assets:Fund 1 ACME {30.25 EUR}', 'Income:Gains 2 EUR', 'Assets:Cash'),
      holds('Assets:Cash', '-32.25'),
    ),
  },
  {
    report: 'rustledger/rustledger#1108',
    summary: 'A left-out amount keeps the decimal places of a cost',
    pair: planted([
      'beancount/book/index.ts',
      '      roundToTolerance(',
      '      entry.postings.some(({ cost }) => cost?.currency === currency && cost.each?.places > 0) ? number.withPlaces(Math.max(...entry.postings.flatMap((own) => [own.currency === currency ? own.number : undefined, own.cost?.currency === currency ? own.cost.each : undefined]).map((written) => written?.places ?? 0))) : roundToTolerance(',
    ]),
    witness: beancount(
      on(1, 'Assets:Fund 3 ACME {1.2341 EUR}', 'Assets:Cash -4.00 EUR', 'Income:Gains'),
      holds('Income:Gains', '0.30'),
    ),
  },
];
