// A ledger in no particular format, whose balances are known from how it is built. It shares no arithmetic with
// the reference: money is counted in hundredths, and shares in whole units.

export interface Quantity {
  /** Hundredths of money, or whole shares. */
  count: bigint;
  currency: string;
}

export interface Lot {
  units: bigint;
  cost: bigint;
  date: string;
}

export interface Posting extends Quantity {
  account: string;
  /** Its amount is left for the reader to work out. */
  elided?: boolean;
  /** The price of one unit, or with `total` of all the units. */
  price?: Quantity & { total: boolean };
  /** The lot that it adds, or those that it takes from. */
  lots?: Lot[];
}

export type Entry = { date: string } & (
  | { kind: 'transaction'; postings: Posting[] }
  | ({ kind: 'assertion'; account: string } & Quantity)
  /** Sets the account to this quantity, from the equity account. */
  | ({ kind: 'padding'; account: string } & Quantity)
);

export type Method = 'STRICT' | 'FIFO' | 'LIFO' | 'HIFO';

export const STEP_KINDS = [
  'transfer',
  'two-currencies',
  'unit-price',
  'total-price',
  'assertion',
  'padding',
  'buy',
  'sell',
] as const;

/** The random choices for one entry. Each kind uses only some of them. */
export interface Step {
  kind: (typeof STEP_KINDS)[number];
  account: number;
  currency: number;
  money: bigint;
  units: bigint;
  elided: boolean;
  /** A transaction is on the day of the one before. */
  sameDay: boolean;
  /** A purchase costs what the newest lot did. */
  sameCost: boolean;
}

export const ASSETS = ['Assets:Bank', 'Assets:Cash:Jar', 'Liabilities:Card'];
export const EQUITY = 'Equity:Opening';
export const FUND = 'Assets:Fund';
export const SHARE = 'OAK';
export const HOME_CURRENCY = 'USD';
const CURRENCIES = [HOME_CURRENCY, 'EUR', 'CHF'];
const FOOD = 'Expenses:Food';
const GAINS = 'Income:Gains';

export function decimalText({ count, currency }: Quantity): string {
  if (currency === SHARE) return String(count);
  const digits = String(count < 0n ? -count : count).padStart(3, '0');
  return `${count < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export function dayAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

export class Books {
  readonly entries: Entry[] = [];
  readonly traits = new Set<string>();
  readonly #balances = new Map<string, Map<string, bigint>>();
  readonly #lots: Lot[] = [];
  #date = '2024-02-20';

  constructor(
    readonly method: Method,
    steps: readonly Step[],
  ) {
    for (const step of steps) this.#take(step);
  }

  /** A date after all entries so far. The next day stays free, for the assertion that follows a pad. */
  nextDate(): string {
    this.#date = dayAfter(this.#date, 3);
    return this.#date;
  }

  balances(): Record<string, Record<string, string>> {
    const figures = (held: Map<string, bigint>) =>
      [...held]
        .filter(([, count]) => count !== 0n)
        .map(([currency, count]) => [currency, decimalText({ count, currency })]);
    const accounts = [...this.#balances].filter(([, held]) => figures(held).length > 0);
    return Object.fromEntries(
      accounts.map(([account, held]) => [account, Object.fromEntries(figures(held))]),
    );
  }

  /** Returns the account's new balance in that currency. */
  #post({ account, currency, count }: Posting): bigint {
    const held = this.#balances.get(account) ?? new Map<string, bigint>();
    this.#balances.set(account, held.set(currency, (held.get(currency) ?? 0n) + count));
    return held.get(currency) ?? 0n;
  }

  #transact(date: string, postings: Posting[]): void {
    for (const posting of postings) this.#post(posting);
    if (postings.some(({ elided }) => elided)) this.traits.add('elided');
    this.entries.push({ kind: 'transaction', date, postings });
  }

  /** Only transactions share a day, since the formats differ on where in a day an assertion applies. */
  #dateOf({ kind, sameDay }: Step): string {
    const mayTie = kind !== 'assertion' && kind !== 'padding' && this.entries.at(-1)?.kind === 'transaction';
    if (!mayTie || !sameDay) return this.nextDate();
    this.traits.add('same-day');
    return this.#date;
  }

  #take(step: Step): void {
    const { money, units, elided } = step;
    const kind = step.kind === 'sell' && this.#lots.length === 0 ? 'buy' : step.kind;
    const date = this.#dateOf(step);
    const account = ASSETS[step.account % ASSETS.length] ?? '';
    const currency = CURRENCIES[step.currency % CURRENCIES.length] ?? HOME_CURRENCY;
    const other = CURRENCIES[(step.currency + 1) % CURRENCIES.length] ?? HOME_CURRENCY;
    const pay = (count: bigint, paidIn = currency): Posting => ({
      account,
      count: -count,
      currency: paidIn,
      elided,
    });
    if (kind !== 'transfer') this.traits.add(kind === 'sell' ? `sell-${this.method}` : kind);

    switch (kind) {
      case 'transfer':
        this.#transact(date, [{ account: FOOD, count: money, currency }, pay(money)]);
        break;
      case 'two-currencies':
        this.#transact(date, [
          { account: FOOD, count: money, currency },
          { account: FOOD, count: units, currency: other },
          pay(money),
          pay(units, other),
        ]);
        break;
      case 'unit-price':
      case 'total-price': {
        const total = kind === 'total-price';
        const price = { count: total ? money * units : money, currency, total };
        this.#transact(date, [
          { account: FOOD, count: units * 100n, currency: other, price },
          pay(money * units),
        ]);
        break;
      }
      case 'assertion': {
        const count = this.#post({ account, currency, count: 0n });
        this.entries.push({ kind, date, account, currency, count });
        break;
      }
      case 'padding': {
        // A difference of one hundredth would be within Beancount's tolerance, and not be padded.
        this.#post({ account: EQUITY, currency, count: -money - 1n });
        const count = this.#post({ account, currency, count: money + 1n });
        this.entries.push({ kind, date, account, currency, count });
        break;
      }
      case 'buy': {
        const cost = (step.sameCost && this.#lots.at(-1)?.cost) || money;
        if (this.#lots.some((lot) => lot.cost === cost)) this.traits.add('cost-tie');
        const same = this.#lots.find((lot) => lot.cost === cost && lot.date === date);
        if (same) same.units += units;
        else this.#lots.push({ units, cost, date });
        this.#transact(date, [
          { account: FUND, count: units, currency: SHARE, lots: [{ units, cost, date }] },
          pay(units * cost, HOME_CURRENCY),
        ]);
        break;
      }
      case 'sell':
        this.#sell(date, step, account);
    }
  }

  #sell(date: string, { money, units, elided, currency: choice }: Step, account: string): void {
    const held = this.#lots;
    // Of lots that tie, each method takes the one that came first.
    const orders = {
      FIFO: held,
      LIFO: held.toSorted((a, b) => b.date.localeCompare(a.date)),
      HIFO: held.toSorted((a, b) => Number(b.cost - a.cost)),
      STRICT: held.slice(choice % held.length).slice(0, 1),
    };
    const lots: Lot[] = [];
    let sold = 0n;
    for (const lot of [...orders[this.method]]) {
      // biome-ignore lint/complexity/useMathMinMax: these are bigints, which Math.min does not take.
      const taken = lot.units < units - sold ? lot.units : units - sold;
      if (taken > 0n) lots.push({ ...lot, units: taken });
      sold += taken;
      lot.units -= taken;
      if (lot.units === 0n) held.splice(held.indexOf(lot), 1);
    }
    const basis = lots.reduce((sum, lot) => sum + lot.units * lot.cost, 0n);
    this.#transact(date, [
      { account: FUND, count: -sold, currency: SHARE, lots },
      { account, count: sold * money, currency: HOME_CURRENCY },
      { account: GAINS, count: basis - sold * money, currency: HOME_CURRENCY, elided },
    ]);
  }
}
