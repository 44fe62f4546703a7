// Ledgers that read well and fail one check, by as little as can be.
import { dayAfter } from '../model.js';
import { assert, assertable, assertPadded, pad, paddable } from './assertions.js';
import type { Books, Step } from './books.js';
import type { Dice } from './dice.js';
import { fundOf } from './fund.js';
import { conversion, payment, plain } from './leg.js';
import { inferredGivesNoTolerance } from './limits.js';
import { LOT_FLAWS } from './lot-flaws.js';
import { decimal } from './numbers.js';
import { forOptions, spend } from './steps.js';
import { purchase } from './trades.js';
import { atTheLimit, elide, record, settle } from './transaction.js';

const SPARE = 'Assets:Bank2:Spare';

/** Keeps `declare` and `auto_accounts` from opening the spare account, and writes these lines for it. */
function declareSpare(books: Books, ...lines: [days: number, line: string][]): void {
  books.use(SPARE).declared = true;
  for (const [days, line] of lines) books.write(line, { date: dayAfter(books.today, days) });
}

function withoutAutoAccounts({ options }: Books): void {
  options.autoAccounts = false;
  options.lines = options.lines.filter((line) => !line.startsWith('plugin'));
}

const postToSpare: Step = (books, dice) => {
  const leg = payment(dice, 'USD');
  if (leg.units.sign !== 0 && dice.chance('elide', 40)) elide(books, dice, [leg], SPARE);
  else settle(books, dice.at('settle'), [{ ...leg, account: SPARE }]);
};

const padFromSpare: Step = (books) => {
  books.write(`pad Assets:Till ${SPARE}`);
  books.use('Assets:Till', 'GBP').declared = true;
  books.write('open Assets:Till');
  books.write('balance Assets:Till 5 GBP', { date: dayAfter(books.today, 1) });
};

/** The uses that need an open account. */
const MOVES: Record<string, Step> = {
  'pad-target'(books) {
    books.use('Equity:Opening', 'GBP');
    books.write(`pad ${SPARE} Equity:Opening`);
    books.write(`balance ${SPARE} 5 GBP`, { date: dayAfter(books.today, 1) });
  },
  'pad-source': padFromSpare,
};

/** The uses that may also follow the close. */
const MENTIONS: Record<string, Step> = {
  note: (books) => books.write(`note ${SPARE} "x"`),
  balance: (books) => books.write(`balance ${SPARE} 0 GBP`),
  document: (books) => books.write(`document ${SPARE} "bill.txt"`, { attachment: 'bill.txt' }),
};

function useSpare(books: Books, dice: Dice, uses: Record<string, Step>): void {
  (dice.variant('use', 60, uses) ?? postToSpare)(books, dice);
}

const unbalanced: Step = (books, dice) => {
  const legs = [dice, ...dice.some('legs', 2)].map((one) => {
    if (one.chance('buy', 25)) return purchase(books, one, fundOf(books, 'Assets:Other'), {}, 1);
    return one.chance('convert', 40) ? conversion(one) : payment(one);
  });
  legs.push(...forOptions(books, dice));
  record(books, dice.at('settle'), atTheLimit(books, dice.at('settle'), legs, 'Assets:Bank', true));
};

export const falseAssertion: Step = (books, dice) => {
  spend(books, dice.at('before'));
  books.wait(1);
  const [account, currency] = assertable(books, dice);
  // A true assertion first, which also uses up the account's pad.
  if (books.pads.has(account) || dice.chance('true first', 30))
    assert(books, dice.at('true'), account, currency);
  books.wait(1);
  assert(books, dice, account, currency, true);
};

/** Asserts what a slip in adding up would give. */
function miscounted(account: string, days: number, asserted: string): Step {
  return (books, dice) => {
    for (const name of [account, 'Assets:Till', 'Equity:Opening']) books.use(name, 'GBP');
    const number = dice.pick('number', ['5.00', '5']);
    books.write('', { lines: ['* "x"', `${account}  ${number} GBP`, 'Equity:Opening'], ordered: true });
    books.wait(days);
    books.use('Assets:Till', 'SEK');
    books.write(`balance Assets:Till ${asserted}`);
  };
}

/** A pad with nothing to do. */
function unusedPad(after: (books: Books, dice: Dice, account: string) => void): Step {
  return (books, dice) => {
    const account = paddable(books, dice);
    if (dice.chance('used first', 40)) pad(books, dice.at('first'), account);
    assertPadded(books, dice.at('first asserted'), account);
    books.use(account);
    books.use('Equity:Opening');
    books.write(`pad ${account} Equity:Opening`, { ordered: true });
    books.pads.set(account, { date: books.today, due: new Set() });
    after(books, dice.at('after'), account);
  };
}

const ACCOUNT_FLAWS: Record<string, Step> = {
  'never-opened'(books, dice) {
    withoutAutoAccounts(books);
    books.use('Assets:Bank2');
    declareSpare(books);
    useSpare(books, dice, { ...MOVES, ...MENTIONS });
  },
  'opened-late'(books, dice) {
    declareSpare(books, [1, `open ${SPARE}`]);
    useSpare(books, dice, { ...MOVES, ...MENTIONS });
  },
  'closed-early'(books, dice) {
    declareSpare(books, [dice.pick('opened', [-9, -1]), `open ${SPARE}`], [-1, `close ${SPARE}`]);
    useSpare(books, dice, MOVES);
  },
  'other-currency'(books, dice) {
    declareSpare(books, [0, `open ${SPARE} ${dice.pick('list', ['SEK', 'USDX,GBPX', 'XUSD', 'US,GB'])}`]);
    postToSpare(books, dice);
  },
  'pads-other-currency'(books, dice) {
    declareSpare(books, [0, `open ${SPARE} SEK`]);
    padFromSpare(books, dice);
  },
  'other-commodity'(books, dice) {
    declareSpare(books, [0, `open ${SPARE} USD`]);
    const text = `1 OAK ${dice.pick('rate', ['{5 USD}', '{5 USD}', '@ 5 USD'])}`;
    elide(books, dice, [{ ...plain(dice, SPARE, decimal(5), 'USD'), text }], 'Assets:Bank');
  },
  'opened-twice': (books, dice) =>
    declareSpare(books, [-2, `open ${SPARE}`], [dice.pick('again', [0, -2]), `open ${SPARE}`]),
  reopened: (books) =>
    declareSpare(books, [-2, `open ${SPARE}`], [-1, `close ${SPARE}`], [0, `open ${SPARE}`]),
  'closed-twice': (books, dice) =>
    declareSpare(
      books,
      [-2, `open ${SPARE}`],
      [0, `close ${SPARE}`],
      [dice.below('again', 2), `close ${SPARE}`],
    ),
  'closed-unopened'(books, dice) {
    withoutAutoAccounts(books);
    declareSpare(books, [0, `close ${SPARE}`]);
    if (dice.chance('opened later', 50)) declareSpare(books, [1, `open ${SPARE}`]);
  },
};

const OTHER_FLAWS: Record<string, Step> = {
  'tolerance-from-inferred': inferredGivesNoTolerance,
  'counts-own-day': miscounted('Assets:Till', 0, '5.00 GBP'),
  'omits-child': miscounted('Assets:Till:A:B', 1, '0.00 GBP'),
  'counts-namesake': miscounted('Assets:Till2', 1, '5.00 GBP'),
  'wrong-sign': miscounted('Assets:Till', 1, '-5.00 GBP'),
  'currency-not-held': miscounted('Assets:Till', 1, '5.00 SEK'),
  'pad-without-assertion': unusedPad(() => {}),
  'pad-without-gap': unusedPad((books, dice, account) => {
    books.wait(1);
    assert(books, dice, account, 'USD');
  }),
  'pad-replaced': unusedPad((books, dice, account) => {
    books.wait(dice.below('wait', 2));
    pad(books, dice, account);
    assertPadded(books, dice.at('asserted'), account);
  }),
  'pad-on-assertion-day'(books) {
    for (const account of ['Assets:Till', 'Equity:Opening']) books.use(account, 'GBP');
    books.write('pad Assets:Till Equity:Opening');
    books.write('balance Assets:Till 5.00 GBP');
  },
  'pad-used-up'(books, dice) {
    const account = paddable(books, dice);
    pad(books, dice, account);
    const currency = dice.pick('again', [...(books.pads.get(account)?.due ?? [])]);
    assertPadded(books, dice.at('asserted'), account);
    books.wait(1);
    assert(books, dice.at('false'), account, currency, true);
  },
  'two-elided'(books, dice) {
    elide(books, dice, [payment(dice, 'USD')], 'Assets:Bank');
    books.use('Expenses:Fees', 'USD');
    books.blocks.at(-1)?.lines.push(dice.pick('second', ['Expenses:Fees', 'Expenses:Fees  USD']));
  },
  'only-child-opened'(books) {
    withoutAutoAccounts(books);
    books.use(`${SPARE}:Child`);
    declareSpare(books);
    books.write(`note ${SPARE} "x"`);
  },
  'one-posting': (books, dice) => record(books, dice, [{ ...payment(dice, 'USD'), text: '1.00 USD' }]),
  'currencies-cancel'(books, dice) {
    const legs = ['USD', 'EUR'].map((currency) => payment(dice.at(currency), currency));
    record(
      books,
      dice,
      legs.map((leg, index) => ({ ...leg, text: `${index ? '-' : ''}1.00 ${leg.currency}` })),
    );
  },
  'commodity-twice'(books, dice) {
    books.write('commodity GBP');
    books.write('commodity GBP', { date: dayAfter(books.today, dice.below('days', 2)) });
  },
  'missing-document'(books) {
    books.use('Assets:Bank');
    books.write('document Assets:Bank "lost.txt"');
  },
};

/** How often a flaw with many forms is drawn, against once for each of the others. */
const WEIGHTS: Record<string, number> = {
  unbalanced: 6,
  'false-assertion': 6,
  'never-opened': 3,
  'opened-late': 4,
  'closed-early': 3,
  'other-currency': 3,
  'negative-cost': 2,
  'other-commodity': 2,
  'closed-unopened': 2,
  oversold: 4,
  'ambiguous-lot': 2,
  'no-such-lot': 3,
  'no-such-label': 3,
  'lot-by-size': 2,
  'sold-twice': 2,
  'unknown-cost': 2,
  'two-elided': 2,
};

const ALL = { unbalanced, 'false-assertion': falseAssertion, ...ACCOUNT_FLAWS, ...LOT_FLAWS, ...OTHER_FLAWS };

export const FLAWS: [name: string, step: Step][] = Object.entries(ALL).flatMap((flaw) =>
  Array.from({ length: WEIGHTS[flaw[0]] ?? 1 }, () => flaw),
);
