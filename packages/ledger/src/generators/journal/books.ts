import { balance, slightlyOff } from './balancing.js';
import { digitsOf, figure, magnitude, ONE } from './figures.js';
import { Holdings, negated, nonZero, sumsOf } from './holdings.js';
import type { Assertion, Journal, Posting, Transaction } from './model.js';
import { type Amount, type Commodity, NO_COMMODITY } from './names.js';
import { commodityOf } from './postings.js';
import { addPostingDates, hasAssignment } from './transactions.js';

const valueIn = (amounts: readonly Amount[], wanted: Commodity): bigint =>
  amounts.find(({ commodity }) => commodity === wanted)?.value ?? 0n;

const apartFrom = (amounts: readonly Amount[], unwanted: Commodity): Amount[] =>
  amounts.filter(({ commodity }) => commodity !== unwanted);

/** Goes through the postings in the order in which the tool checks them, and fills in assertions and assignments. */
export class Books {
  readonly all = new Holdings();
  readonly #real = new Holdings();

  constructor(private readonly journal: Journal) {
    const steps = journal.transactions.flatMap((transaction) => this.#stepsOf(transaction));
    if (!journal.isLedger) steps.sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
    for (const { run } of steps) run();
  }

  #stepsOf(transaction: Transaction): { date: string; run(): void }[] {
    const { date, postings } = transaction;
    const post = (posting: Posting): void => this.#post(posting, transaction);
    const automate = { date, run: () => this.#automate(transaction) };
    if (hasAssignment(transaction)) {
      const run = (): void => {
        postings.forEach(post);
        // hledger works out an omitted amount last, so an assertion after it would not count it.
        const added = balance(transaction, this.journal);
        for (const posting of added) if (added.some(({ omitted }) => omitted)) posting.assertion = undefined;
        added.forEach(post);
      };
      return [{ date, run }, automate];
    }
    balance(transaction, this.journal);
    addPostingDates(transaction, this.journal);
    return [
      ...postings.map((posting) => ({ date: posting.date ?? date, run: () => post(posting) })),
      automate,
    ];
  }

  #add(account: string, isVirtual: boolean, amounts: Amount[]): void {
    this.all.add(account, amounts);
    if (!isVirtual) this.#real.add(account, amounts);
  }

  #post(posting: Posting, transaction: Transaction): void {
    const assertion = this.#isCheckable(posting, transaction) ? posting.assertion : undefined;
    if (assertion?.assigns) this.#assign(posting, assertion);
    this.#add(posting.account, posting.kind !== 'real', posting.amounts);
    if (assertion && !assertion.assigns) this.#assert(posting, assertion, transaction);
    if (!assertion?.amount) return;
    const scope = `${assertion.sole ? 'sole-' : ''}${assertion.inclusive ? 'inclusive-' : ''}`;
    const check = assertion.assigns ? 'assignment' : 'assertion';
    this.journal.traits.add(check).add(scope + check);
  }

  /** Ledger cannot check after an omitted amount, and its versions differ on a virtual posting after a real one. */
  #isCheckable(posting: Posting, { postings }: Transaction): boolean {
    if (!this.journal.isLedger || !posting.assertion) return true;
    const isObstacle = ({ account, kind, omitted, assertion }: Posting): boolean =>
      account === posting.account &&
      ((omitted !== undefined && !assertion) || (kind === 'real' && posting.kind !== 'real'));
    return !postings.slice(0, postings.indexOf(posting)).some(isObstacle);
  }

  /** To Ledger, an assertion on a real posting is about real postings only. */
  #held({ account, kind }: Posting, inclusive: boolean): Amount[] {
    const own = (this.journal.isLedger && kind === 'real' ? this.#real : this.all).own(account);
    return inclusive ? nonZero(sumsOf([...own, ...this.all.ofChildren(account)])) : own;
  }

  #assign(posting: Posting, assertion: Assertion): void {
    const [{ value, commodity }] = posting.amounts as [Amount];
    if (this.journal.isLedger && commodity === NO_COMMODITY) return;
    // With `=*`, hledger 1.25 also clears the children's other commodities, which its manual does not say.
    if (!assertion.sole && apartFrom(this.all.ofChildren(posting.account), commodity).length > 0)
      assertion.inclusive = false;
    const held = this.#held(posting, assertion.inclusive);
    let gap = value - valueIn(held, commodity);
    // Ledger assigns nothing if the difference is too small to be shown.
    if (this.journal.isLedger && gap !== 0n && magnitude(gap) < ONE) gap += figure(2);
    assertion.amount = { value: valueIn(held, commodity) + gap, commodity };
    const cleared = assertion.sole ? apartFrom(held, commodity).map(negated) : [];
    posting.amounts = [{ value: gap, commodity }, ...cleared];
    posting.omitted = 'amount';
  }

  #assert(posting: Posting, assertion: Assertion, { flaw, draft }: Transaction): void {
    const { journal } = this;
    const held = this.#held(posting, assertion.inclusive);
    const [posted] = posting.amounts as [Amount];
    const isWrong = posting.draft === draft.first && flaw?.endsWith('assertion');
    // To Ledger, a bare zero says that the account is empty.
    if (journal.isLedger && !isWrong && held.length === 0 && posting.draft.choice % 2 === 1) {
      journal.traits.add('bare-zero-assertion');
      assertion.amount = { value: 0n, commodity: NO_COMMODITY };
      return;
    }
    if (journal.isLedger && posted.commodity === NO_COMMODITY) return;
    // ledger 3.3.0 counts the posting's own amount even if the assertion is about another commodity.
    const isAboutOther = !journal.isLedger && posting.draft.choice % 5 === 4;
    const commodity = isAboutOther && !isWrong ? commodityOf(posting.draft, journal, 1) : posted.commodity;
    // Automated postings can add decimal places, and writing them would raise the precision.
    if (commodity.places && digitsOf(valueIn(held, commodity)).fraction.length > commodity.places) return;
    if (commodity !== posted.commodity) journal.traits.add('assertion-in-other-commodity');
    assertion.amount = { value: valueIn(held, commodity), commodity };
    const others = apartFrom(held, commodity);
    if (isWrong && flaw === 'false-sole-assertion' && others.length > 0) return;
    if (others.length > 0) assertion.sole = false;
    if (isWrong) assertion.amount = this.#wrong(assertion.amount, posted, draft.choice);
  }

  /** Off in the last digit, or in its sign, or zero, or the balance before the posting. */
  #wrong(right: Amount, posted: Amount, choice: number): Amount {
    const value = [undefined, undefined, -right.value, 0n, right.value - posted.value][choice % 5];
    if (value !== undefined && magnitude(value - right.value) >= ONE) return { ...right, value };
    return slightlyOff(right, choice, this.journal);
  }

  #automate({ scope, postings, date, description, draft }: Transaction): void {
    const isTagged = scope.isTagged || draft.features.includes('transaction-tag');
    for (const rule of scope.lasting.rules) {
      for (const posting of postings) {
        const added = rule.postingsFor({
          ...(posting.amounts[0] as Amount),
          account: posting.account,
          isVirtual: posting.kind !== 'real',
          date: posting.date ?? date,
          payee: description,
          hasTag:
            isTagged || (posting.omitted !== 'posting' && posting.draft.features.includes('posting-tag')),
        });
        for (const { account, isVirtual, amount } of added) this.#add(account, isVirtual, [amount]);
      }
    }
  }
}
