import { Amount, lineage, RoundedTotals, type Totals } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import { errorAt, type LedgerError } from '../../problem.js';
import { type Entry, type EntryOf, NO_META, NONE, type Transaction } from '../entries.js';
import type { Options } from '../options.js';

/** Running totals for some accounts, each together with its children. */
class Subtotals {
  readonly #totals: Map<string, Totals>;
  readonly #feeds = new Map<string, Totals[]>();

  constructor(accounts: string[]) {
    this.#totals = new Map([...new Set(accounts)].map((account) => [account, new RoundedTotals()]));
  }

  of(account: string): Totals {
    return this.#totals.get(account) ?? new RoundedTotals();
  }

  post(account: string, units: Amount): void {
    let feeds = this.#feeds.get(account);
    if (!feeds) {
      feeds = lineage(account).flatMap((parent) => this.#totals.get(parent) ?? []);
      this.#feeds.set(account, feeds);
    }
    for (const totals of feeds) totals.add(units);
  }
}

/** What is missing from the account for the assertion to hold, if that is beyond its tolerance. */
function shortfall(
  { amount, tolerance }: EntryOf<'balance'>,
  held: Totals,
  { toleranceMultiplier }: Options,
): Decimal | undefined {
  const { number, currency } = amount;
  const allowed =
    tolerance ??
    (number.places > 0 ? new Decimal(2n, number.places).times(toleranceMultiplier) : Decimal.ZERO);
  const missing = number.minus(held.of(currency)).rounded();
  return missing.abs().compare(allowed) > 0 ? missing : undefined;
}

function padding(pad: EntryOf<'pad'>, assertion: EntryOf<'balance'>, units: Amount): Transaction {
  const { file, line, date, meta } = pad;
  const posting = (account: string, amount: Amount) => ({
    account,
    units: amount,
    line: assertion.line,
    meta: NO_META,
    interpolated: false,
  });
  const narration = `(Padding inserted for Balance of ${assertion.amount} for difference ${units})`;
  const postings = [posting(pad.account, units), posting(pad.source, units.negated())];
  return {
    type: 'transaction',
    file,
    line,
    date,
    meta,
    flag: 'P',
    narration,
    tags: NONE,
    links: NONE,
    postings,
  };
}

/** Follows each pad with the transactions that make its next assertions hold, one for each currency. */
export function withPadding(entries: Entry[], options: Options, errors: LedgerError[]): Entry[] {
  const added = new Map<Entry, Transaction[]>(
    entries.filter(({ type }) => type === 'pad').map((pad) => [pad, []]),
  );
  if (added.size === 0) return entries;
  const subtotals = new Subtotals([...added.keys()].map((pad) => (pad as EntryOf<'pad'>).account));
  const atCost = new Subtotals([...added.keys()].map((pad) => (pad as EntryOf<'pad'>).account));
  const active = new Map<string, { pad: EntryOf<'pad'>; used: Set<string> }>();
  for (const entry of entries) {
    if (entry.type === 'pad') active.set(entry.account, { pad: entry, used: new Set() });
    else if (entry.type === 'transaction') {
      for (const { account, units, cost } of entry.postings) {
        subtotals.post(account, units);
        if (cost) atCost.post(account, units);
      }
    } else if (entry.type === 'balance') {
      const { currency } = entry.amount;
      // In Beancount an assertion on a child also draws on its parent's pad.
      for (const account of lineage(entry.account)) {
        const latest = active.get(account);
        if (!latest || latest.used.has(currency)) continue;
        const { pad, used } = latest;
        used.add(currency);
        const missing = shortfall(entry, subtotals.of(account), options);
        if (!missing) continue;
        if (atCost.of(account).of(currency).sign !== 0)
          errors.push(errorAt(entry, 'validate', `Attempt to pad ${currency} that is held at cost`));
        added.get(pad)?.push(padding(pad, entry, new Amount(missing, currency)));
        subtotals.of(account).add(new Amount(missing, currency));
      }
    }
  }
  for (const [pad, transactions] of added) {
    if (transactions.length === 0)
      errors.push(errorAt(pad, 'validate', 'Unused Pad entry: no later balance assertion needs it'));
  }
  return entries.flatMap<Entry>((entry) =>
    entry.type === 'pad' ? [entry, ...(added.get(entry) ?? [])] : entry,
  );
}

export function checkAssertions(entries: readonly Entry[], options: Options, errors: LedgerError[]): void {
  const assertions = entries.filter((entry) => entry.type === 'balance');
  if (assertions.length === 0) return;
  const subtotals = new Subtotals(assertions.map(({ account }) => account));
  for (const entry of entries) {
    if (entry.type === 'transaction')
      for (const { account, units } of entry.postings) subtotals.post(account, units);
    if (entry.type !== 'balance') continue;
    const { account, amount } = entry;
    const missing = shortfall(entry, subtotals.of(account), options);
    if (missing) {
      const found = new Amount(amount.number.minus(missing), amount.currency);
      const gap = `${missing.abs()} too ${missing.sign > 0 ? 'little' : 'much'}`;
      errors.push(
        errorAt(
          entry,
          'validate',
          `Balance failed for ${account}: expected ${amount}, accumulated ${found} (${gap})`,
        ),
      );
    }
  }
}

export function checkRepeatedAssertions(entries: readonly Entry[], errors: LedgerError[]): void {
  const earlier = new Map<string, Amount>();
  for (const entry of entries) {
    if (entry.type !== 'balance') continue;
    const { account, amount, date } = entry;
    const key = `${date} ${account} ${amount.currency}`;
    const twin = earlier.get(key) ?? amount;
    earlier.set(key, twin);
    if (twin.number.compare(amount.number) !== 0)
      errors.push(
        errorAt(entry, 'validate', `Duplicate balance assertion with a different amount than ${twin}`),
      );
  }
}
