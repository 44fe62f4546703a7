import { dateOf, daysAfter } from './dates.js';
import { type PostingDraft, pick, type TransactionDraft } from './draft.js';
import { figure, times } from './figures.js';
import type { Journal, Miscalculation, Posting, Transaction } from './model.js';
import { type Amount, ROUNDED } from './names.js';
import { addPrice, amountOf, commodityOf, kindOf, postingOf, SHOP } from './postings.js';
import type { Scope } from './scope.js';

const DESCRIPTIONS = [
  SHOP,
  '',
  SHOP,
  'Café 食堂 🍜',
  'Baker | bread and 2 buns',
  '2024-01-05 refund',
  '5 USD @ 2 = "x" (y) [z]',
  'Order #12 *paid*  twice!',
];

const real = (draft: PostingDraft, amount: Amount, transaction: Transaction, journal: Journal): Posting =>
  postingOf(draft, 'real', [amount], transaction, journal);

/** Two commodities that go opposite ways, with no price. */
function exchange(transaction: Transaction, journal: Journal): Posting[] {
  const { first, others, balancing, choice } = transaction.draft;
  const sign = journal.uses(first.features, 'negative') ? -1n : 1n;
  const part = (draft: PostingDraft, direction: bigint, step: number): Posting => {
    const cents = journal.uses(draft.features, 'fraction') ? figure(draft.choice % 100, 2) : 0n;
    const value = direction * (figure(draft.digits) + cents);
    return real(draft, { value, commodity: commodityOf(first, journal, step) }, transaction, journal);
  };
  return [
    part(first, sign, 0),
    ...[...others, balancing].map((draft) => part(draft, -sign, 1 + (choice % 2))),
  ];
}

/** A cost that misses the cash by just under half a cent, or as a flaw by just over. */
function roundedCost(transaction: Transaction, journal: Journal): Posting[] {
  const { first, balancing, choice } = transaction.draft;
  // hledger's manual says that exactly half rounds to the even digit. Ledger's does not say.
  const allowed = journal.isLedger ? [400, 490, 100] : [400, 490, 500];
  const miss = figure(pick(transaction.flaw ? [600, 510, 900] : allowed, choice), 5);
  const units =
    pick([1n, 2n, 4n, 5n, 10n], first.choice) * (journal.uses(first.features, 'negative') ? -1n : 1n);
  const cash = figure(first.digits + 100, 2) * units;
  const bought = real(
    first,
    { value: figure(units), commodity: commodityOf(first, journal) },
    transaction,
    journal,
  );
  bought.price = { value: (cash + (choice % 2 ? miss : -miss)) / units, commodity: ROUNDED, total: false };
  return [bought, real(balancing, { value: -cash, commodity: ROUNDED }, transaction, journal)];
}

/** hledger's `= 7 OAK @ 3 USD`, in an account of its own, since versions differ on what happens to it later. */
function pricedAssignment(transaction: Transaction, journal: Journal): Posting[] {
  const { first } = transaction.draft;
  const amount = { value: figure(first.digits), commodity: commodityOf(first, journal) };
  const name = `Stock:Lot${journal.transactions.length}`;
  const posting = postingOf(first, 'real', [amount], transaction, journal, [name]);
  const price = { value: figure(2 + first.choice), commodity: commodityOf(first, journal, 1), total: false };
  const weight = { value: times(amount.value, price.value), commodity: price.commodity };
  return [{ ...posting, price, weight, assertion: { sole: false, inclusive: false, assigns: true } }];
}

function ordinary(transaction: Transaction, journal: Journal): Posting[] {
  const { first, others, features, choice } = transaction.draft;
  const drafts = [first, ...others];
  if (journal.uses(features, 'many-postings')) drafts.push(...Array(pick([33, 257], choice)).fill(first));
  const assigns = features.includes('assignment');
  const assigned = choice % drafts.length;
  return drafts.map((draft, index) => {
    const amounts = [amountOf(draft, transaction, journal)];
    const posting = postingOf(draft, kindOf(draft, journal), amounts, transaction, journal);
    if (assigns && (index === assigned || (posting.assertion && draft.choice % 2 === 1)))
      posting.assertion = { sole: false, inclusive: false, ...posting.assertion, assigns };
    // hledger 1.25 drops the prices in a transaction that has an assignment.
    else if (journal.isLedger || !assigns) addPrice(posting, journal);
    return posting;
  });
}

export const hasAssignment = ({ postings }: Transaction): boolean =>
  postings.some(({ assertion }) => assertion?.assigns);

/** Gives postings the dates that were drawn for them. hledger allows none beside an assignment. */
export function addPostingDates(transaction: Transaction, journal: Journal): void {
  if (hasAssignment(transaction)) return;
  for (const posting of transaction.postings) {
    const { features, choice } = posting.draft;
    if (posting.omitted !== 'posting' && journal.uses(features, 'posting-date'))
      posting.date = daysAfter(transaction.date, pick([1, -1, 2, -2, 8, -8, 400], choice));
  }
}

/** Adds a transaction to the journal. Most still lack the postings that balance them, which may depend on the books. */
export function addTransaction(
  draft: TransactionDraft,
  scope: Scope,
  journal: Journal,
  flaw?: Miscalculation,
): Transaction {
  const { features, choice } = draft;
  const date = dateOf(draft, scope, journal);
  const description = journal.uses(features, 'odd-description') ? pick(DESCRIPTIONS, choice) : 'Entry';
  const transaction: Transaction = { draft, scope, date, description, postings: [], complete: true, flaw };
  if (journal.uses(features, 'rounded-cost')) transaction.postings = roundedCost(transaction, journal);
  else if (journal.uses(features, 'inferred-price')) transaction.postings = exchange(transaction, journal);
  else {
    const isPriced = scope.parents.length === 0 && journal.uses(features, 'priced-assignment');
    transaction.postings = isPriced ? pricedAssignment(transaction, journal) : ordinary(transaction, journal);
    transaction.complete = false;
  }
  journal.transactions.push(transaction);
  return transaction;
}

const PLAIN_POSTING: PostingDraft = {
  account: 0,
  commodity: 0,
  digits: 2,
  choice: 0,
  features: [],
  priceFeatures: [],
};

/** Adds a plain transaction twice, for a file that is included twice. */
export function addTwice(scope: Scope, journal: Journal): Transaction {
  const balancing = { ...PLAIN_POSTING, account: 6 };
  const draft: TransactionDraft = {
    kind: 'transaction',
    choice: 0,
    features: [],
    first: PLAIN_POSTING,
    others: [],
    balancing,
  };
  const first = addTransaction(draft, scope, journal);
  addTransaction(draft, scope, journal).date = first.date;
  return first;
}
