// A ledger in no particular format, whose balances are known from how it is built. It shares no arithmetic with
// the reference: money is counted in hundredths, and shares in whole units.

export interface Quantity {
  count: bigint;
  currency: string;
}

export interface Lot {
  units: bigint;
  cost: bigint;
  date: string;
}

export interface Leg extends Quantity {
  account: string;
  /** Its amount is left for the reader to work out. */
  elided?: boolean;
  /** For one whole unit, or for all. */
  price?: Quantity & { total: boolean };
  /** The lot that it adds, or those that it takes from. */
  lots?: Lot[];
}

export type Item = { date: string } & (
  | { kind: 'transaction'; legs: Leg[] }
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

/** One thing that happens. Each kind reads the numbers that it needs. */
export interface Step {
  kind: (typeof STEP_KINDS)[number];
  account: number;
  currency: number;
  money: bigint;
  units: bigint;
  elided: boolean;
}

export const ASSETS = ['Assets:Bank', 'Assets:Cash:Jar', 'Liabilities:Card'];
export const EQUITY = 'Equity:Opening';
export const FUND = 'Assets:Fund';
export const SHARE = 'OAK';
export const HOME = 'USD';
const CURRENCIES = [HOME, 'EUR', 'CHF'];
const FOOD = 'Expenses:Food';
const GAINS = 'Income:Gains';

export function figureOf({ count, currency }: Quantity): string {
  if (currency === SHARE) return String(count);
  const digits = String(count < 0n ? -count : count).padStart(3, '0');
  return `${count < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export function dayAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

export class Books {
  readonly items: Item[] = [];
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

  /** A day after all items so far, with a free one after it. */
  nextDate(): string {
    this.#date = dayAfter(this.#date, 3);
    return this.#date;
  }

  balances(): Record<string, Record<string, string>> {
    const figures = (held: Map<string, bigint>) =>
      [...held]
        .filter(([, count]) => count !== 0n)
        .map(([currency, count]) => [currency, figureOf({ count, currency })]);
    const accounts = [...this.#balances].filter(([, held]) => figures(held).length > 0);
    return Object.fromEntries(
      accounts.map(([account, held]) => [account, Object.fromEntries(figures(held))]),
    );
  }

  #post({ account, currency, count }: Leg): bigint {
    const held = this.#balances.get(account) ?? new Map<string, bigint>();
    this.#balances.set(account, held.set(currency, (held.get(currency) ?? 0n) + count));
    return held.get(currency) ?? 0n;
  }

  #transact(date: string, legs: Leg[]): void {
    for (const leg of legs) this.#post(leg);
    if (legs.some(({ elided }) => elided)) this.traits.add('elided');
    this.items.push({ kind: 'transaction', date, legs });
  }

  #take(step: Step): void {
    const { money, units, elided } = step;
    const kind = step.kind === 'sell' && this.#lots.length === 0 ? 'buy' : step.kind;
    const date = this.nextDate();
    const account = ASSETS[step.account % ASSETS.length] ?? '';
    const currency = CURRENCIES[step.currency % CURRENCIES.length] ?? HOME;
    const other = CURRENCIES[(step.currency + 1) % CURRENCIES.length] ?? HOME;
    const pay = (count: bigint, paidIn = currency): Leg => ({
      account,
      count: -count,
      currency: paidIn,
      elided,
    });
    if (kind !== 'transfer') this.traits.add(kind === 'sell' ? `sell-${this.method}` : kind);

    if (kind === 'transfer') this.#transact(date, [{ account: FOOD, count: money, currency }, pay(money)]);
    else if (kind === 'two-currencies') {
      this.#transact(date, [
        { account: FOOD, count: money, currency },
        { account: FOOD, count: units, currency: other },
        pay(money),
        pay(units, other),
      ]);
    } else if (kind === 'unit-price' || kind === 'total-price') {
      const total = kind === 'total-price';
      const price = { count: total ? money * units : money, currency, total };
      this.#transact(date, [
        { account: FOOD, count: units * 100n, currency: other, price },
        pay(money * units),
      ]);
    } else if (kind === 'assertion')
      this.items.push({ kind, date, account, currency, count: this.#post({ account, currency, count: 0n }) });
    else if (kind === 'padding') {
      // A difference of one hundredth would be within Beancount's tolerance, and not be padded.
      this.#post({ account: EQUITY, currency, count: -money - 1n });
      this.items.push({
        kind,
        date,
        account,
        currency,
        count: this.#post({ account, currency, count: money + 1n }),
      });
    } else if (kind === 'buy') {
      // No two lots cost the same, so HIFO has no tie to break.
      let cost = money;
      while (this.#lots.some((lot) => lot.cost === cost)) cost++;
      this.#lots.push({ units, cost, date });
      this.#transact(date, [
        { account: FUND, count: units, currency: SHARE, lots: [{ units, cost, date }] },
        pay(units * cost, HOME),
      ]);
    } else this.#sell(date, step, account);
  }

  #sell(date: string, { money, units, elided, currency: choice }: Step, account: string): void {
    const held = this.#lots;
    const orders = {
      FIFO: held,
      LIFO: held.toReversed(),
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
      { account, count: sold * money, currency: HOME },
      { account: GAINS, count: basis - sold * money, currency: HOME, elided },
    ]);
  }
}
