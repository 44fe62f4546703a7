import { AccountTotals, Amount, SparseTotals, sumsOf, type Totals } from '../amount.js';
import { DirectiveError, errorAt, quote } from '../problem.js';
import { Automations } from './automations.js';
import { assertionFailed, filled, Imbalance, remainderOf } from './balancing.js';
import type { Commodities } from './commodities.js';
import { CommodityAssertions } from './commodity-assertions.js';
import {
  type Journal,
  type JournalPosting,
  type Keep,
  NotSupported,
  type WrittenPosting,
  type WrittenTransaction,
  withPostings,
  withUnits,
} from './entries.js';
import { type Expressions, tagsIn } from './expressions/evaluate.js';
import { amountIn, isTrue } from './expressions/operators.js';
import { parseQuery } from './expressions/query.js';
import { regexOf } from './expressions/syntax.js';
import { PostedSoFar } from './posted-so-far.js';

/** The sums that are not zero: in one commodity, or in all if that is empty. */
function amountsIn(totals: Totals, currency: string): Amount[] {
  if (!currency) return totals.amounts();
  const number = totals.of(currency);
  return number.sign === 0 ? [] : [new Amount(number, currency)];
}

/** Ledger's way: each transaction is completed and checked as it is read, whatever its date. */
export class LedgerBooks {
  /** The account that balances a transaction of one posting. */
  bucket?: string;
  /** The accounts for postings to `Unknown`, by payee. */
  readonly payeeAccounts: { pattern: string; account: string }[] = [];
  readonly commodityAssertions = new CommodityAssertions();
  readonly #automations = new Automations();
  /** The postings of each transaction that has a `UUID` tag. */
  readonly #byUuid = new Map<string, string>();
  #count = 0;
  readonly #withFixedLots = new Set<string>();
  readonly #fixedCommodities = new Set<string>();
  readonly #real = new AccountTotals(SparseTotals);
  readonly #virtual = new AccountTotals(SparseTotals);

  constructor(
    private readonly journal: Pick<Journal, 'errors'>,
    private readonly keep: Keep,
    private readonly commodities: Commodities,
    private readonly expressions: Expressions,
    /** Applies the aliases that are in force by now. */
    private readonly unaliased: (account: string) => string,
  ) {}

  /** `check` only warns, so only an `assert` can fail. */
  assert(text: string, isBinding: boolean): void {
    const holds = isTrue(this.expressions.evaluate(this.expressions.parse(text)));
    if (!holds && isBinding) throw new Imbalance(`Assertion failed: ${quote(text)}`);
  }

  automate(query: string, templates: WrittenPosting[]): void {
    const postings = templates.map((template) => {
      if (/%\(/.test(template.account))
        throw new NotSupported("a format string in an automated posting's account");
      const amount =
        template.formula === undefined
          ? template.units && { value: template.units }
          : this.expressions.parse(template.formula);
      return { template, amount };
    });
    this.#automations.add({ query: parseQuery(query, (text) => this.expressions.parse(text)), postings });
  }

  add(transaction: WrittenTransaction): void {
    try {
      this.#checkTypedTags(transaction.comment);
      for (const { comment } of transaction.postings) this.#checkTypedTags(comment);
      const postings = this.#completed(transaction);
      if (transaction.comment.includes('UUID') && this.#isRepeat(transaction.comment, postings)) return;
      for (const { account, kind, units } of postings)
        (kind === 'real' ? this.#real : this.#virtual).of(account).add(units);
      if (postings.length > 0) this.keep(withPostings(transaction, postings), this.#count++);
    } catch (error) {
      if (!(error instanceof Imbalance)) throw error;
      this.journal.errors.push(
        errorAt({ file: transaction.file, line: error.line ?? transaction.line }, 'validate', error.message),
      );
    }
  }

  /** Ledger works out the value of `name:: value`, and fails if it cannot. */
  #checkTypedTags(comment: string): void {
    if (!comment.includes('::')) return;
    for (const [, value = ''] of comment.matchAll(/^[^\s:]\S*::[ \t]+(.+)$/gm)) {
      try {
        this.expressions.evaluate(this.expressions.parse(value));
      } catch (error) {
        throw error instanceof DirectiveError
          ? new NotSupported(`the value ${quote(value)} of a tag with "::"`)
          : error;
      }
    }
  }

  /** Ledger counts a transaction once, however often its UUID appears. */
  #isRepeat(comment: string, postings: readonly JournalPosting[]): boolean {
    const uuid = comment
      .split('\n')
      .flatMap(tagsIn)
      .find(([name]) => name === 'UUID')?.[1];
    if (!uuid) return false;
    const content = postings
      .map(
        ({ account, units }) =>
          `${account}  ${String(units.number).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1')} ${units.currency}`,
      )
      .sort()
      .join('\n');
    const earlier = this.#byUuid.get(uuid);
    if (earlier === undefined) this.#byUuid.set(uuid, content);
    else if (earlier !== content)
      throw new Imbalance(`An earlier transaction has the UUID ${quote(uuid)} and other postings`);
    return earlier !== undefined;
  }

  #completed(transaction: WrittenTransaction): JournalPosting[] {
    const { postings: written, description } = transaction;
    this.#noteFixedLots(written);
    for (const posting of written) {
      if (this.payeeAccounts.length > 0 && /(^|:)Unknown$/.test(posting.account)) {
        posting.account =
          this.payeeAccounts.find(({ pattern }) => regexOf(pattern).test(description))?.account ??
          posting.account;
      }
    }
    const soFar = PostedSoFar.ifNeeded(written);
    for (const posting of written) {
      if (posting.assertion) this.#assertOrAssign(posting, posting.assertion.amount, soFar);
      soFar?.add(posting);
    }
    const [only] = written;
    if (this.bucket && written.length === 1 && only?.units && only.kind !== 'virtual')
      written.push({ account: this.bucket, kind: 'real', line: only.line, comment: '' });
    const remainder = remainderOf(
      written.filter(({ kind }) => kind !== 'virtual'),
      'ledger',
      this.commodities,
    );
    if (written.every(({ units }) => !units)) return [];
    const hasWeight = written.some(({ kind, units }) => units && kind !== 'virtual');
    const empty = written.find(({ kind, units }) => !units && (kind === 'virtual' || !hasWeight));
    if (empty)
      throw new Imbalance(
        'This posting needs an amount, since nothing is left for it to balance',
        empty.line,
      );

    const postings = filled(written, remainder);
    if (this.#automations.isEmpty && this.commodityAssertions.isEmpty) return postings;
    const omittedAt = written.findIndex(({ units }) => !units);
    const matchable = this.#matchable(postings, omittedAt, remainder.length);
    this.commodityAssertions.check(matchable);
    return postings.concat(this.#automated(transaction, matchable));
  }

  /** An omitted amount may have become `count` postings. Automated transactions see only the first by commodity. */
  #matchable(postings: JournalPosting[], at: number, count: number): JournalPosting[] {
    if (count < 2) return postings;
    const symbol = ({ units }: JournalPosting): Buffer => Buffer.from(units.currency);
    const parts = postings.slice(at, at + count).sort((a, b) => symbol(a).compare(symbol(b)));
    const [first, second] = parts as [JournalPosting, JournalPosting];
    if (first.units.currency === second.units.currency && this.#automations.candidatesFor([first]).length > 0)
      throw new NotSupported('an automated transaction for an omitted amount in several lots');
    return postings.toSpliced(at, count, first);
  }

  /** Ledger 3.3 may keep such a lot apart in an assertion. An omitted amount can take the lot on too. */
  #noteFixedLots(written: readonly WrittenPosting[]): void {
    const isFixed = ({ lot }: WrittenPosting): boolean => lot?.includes('{=') === true;
    if (!written.some(isFixed)) return;
    for (const posting of written) {
      if (isFixed(posting)) this.#fixedCommodities.add(posting.units?.currency ?? '');
      if (isFixed(posting) || (!posting.units && !posting.assertion))
        this.#withFixedLots.add(posting.account);
    }
  }

  /** An assertion on a real posting counts only real ones. A bare zero is about every commodity. */
  #assertOrAssign(posting: WrittenPosting, wanted: Amount, soFar?: PostedSoFar): void {
    const { account, kind, units, line } = posting;
    if (this.#withFixedLots.has(account) && (!wanted.currency || this.#fixedCommodities.has(wanted.currency)))
      throw new NotSupported('a balance assertion on a lot with a fixed price, {=…}');
    const books = kind === 'real' ? [this.#real] : [this.#real, this.#virtual];
    /** In one commodity, or else in all. */
    const held = (currency: string): Amount[] => {
      const amounts: Amount[] = [];
      for (const totals of books)
        for (const amount of amountsIn(totals.of(account), currency)) amounts.push(amount);
      for (const amount of soFar?.before(posting, currency) ?? []) amounts.push(amount);
      if (units && (!currency || units.currency === currency)) amounts.push(units);
      return amounts;
    };
    const missing = sumsOf([wanted, ...sumsOf(held(wanted.currency)).map((amount) => amount.negated())]);
    const gaps = missing.filter((amount) => !this.commodities.looksZero(amount));
    if (gaps.length > (units ? 0 : 1)) throw assertionFailed(account, wanted, sumsOf(held('')), line);
    if (units && wanted.currency && units.currency !== wanted.currency && !this.commodities.looksZero(units))
      throw new Imbalance(
        `Balance assertion failed for ${account}: it is about ${quote(wanted.currency)}, and Ledger counts the posting's own ${units} against it`,
        line,
      );
    posting.units ??= gaps[0] ?? new Amount(wanted.number.minus(wanted.number), wanted.currency);
  }

  #automated(transaction: WrittenTransaction, postings: readonly JournalPosting[]): JournalPosting[] {
    return this.#automations.candidatesFor(postings).flatMap(({ query, postings: templates }) => {
      const matching = postings.filter((posting) =>
        isTrue(this.expressions.evaluate(query, { posting, transaction })),
      );
      const added = matching.flatMap((posting) =>
        templates.map(({ template, amount }) => {
          if (!amount) throw new Imbalance('A posting of an automated transaction needs an amount');
          const { number, currency } = amountIn(
            this.expressions.evaluate(amount, { posting, transaction }),
            'a posting',
          );
          // An amount with no commodity is a factor.
          const units = currency
            ? new Amount(number, currency)
            : new Amount(number.times(posting.units.number), posting.units.currency);
          return {
            ...template,
            units,
            account: this.unaliased(template.account.replaceAll('$account', () => posting.account)),
            line: posting.line,
          };
        }),
      );
      remainderOf(
        added.filter(({ kind }) => kind !== 'virtual'),
        'ledger',
        this.commodities,
        { mayExchange: false },
      );
      return added.map((posting) => withUnits(posting, posting.units));
    });
  }
}
