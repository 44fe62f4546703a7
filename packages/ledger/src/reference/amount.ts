import { Decimal } from './decimal.js';

/** A number of one currency or commodity. */
export class Amount {
  constructor(
    readonly number: Decimal,
    readonly currency: string,
  ) {}

  negated(): Amount {
    return new Amount(this.number.negated(), this.currency);
  }

  toString(): string {
    return `${this.number} ${this.currency}`.trimEnd();
  }
}

/** A sum for each currency. */
export class Totals extends Map<string, Decimal> {
  add({ number, currency }: Amount): void {
    const sum = this.get(currency);
    this.set(currency, sum ? this.settled(sum.plus(number)) : number);
  }

  protected settled(sum: Decimal): Decimal {
    return sum;
  }

  of(currency: string): Decimal {
    return this.get(currency) ?? Decimal.ZERO;
  }

  /** The sums that are not zero. */
  amounts(): Amount[] {
    const amounts: Amount[] = [];
    for (const [currency, number] of this) if (number.sign !== 0) amounts.push(new Amount(number, currency));
    return amounts;
  }

  override toString(): string {
    return this.amounts().join(', ') || '0';
  }
}

/** Totals as Beancount keeps them, to 28 digits. */
export class RoundedTotals extends Totals {
  protected override settled(sum: Decimal): Decimal {
    return sum.rounded();
  }
}

/** Totals that list their amounts without going through every currency that they ever held. */
export class SparseTotals extends Totals {
  readonly #order = new Map<string, number>();
  readonly #held = new Set<string>();

  override add({ number, currency }: Amount): void {
    const before = this.get(currency);
    const sum = before ? before.plus(number) : number;
    if (!before) this.#order.set(currency, this.size);
    this.set(currency, sum);
    if (sum.sign === 0) this.#held.delete(currency);
    else if (!before?.sign) this.#held.add(currency);
  }

  override amounts(): Amount[] {
    const place = (currency: string): number => this.#order.get(currency) ?? 0;
    return [...this.#held]
      .sort((a, b) => place(a) - place(b))
      .map((currency) => new Amount(this.of(currency), currency));
  }
}

/** The sums of some amounts that are not zero. Most transactions have one currency, and need no map. */
export function sumsOf(amounts: readonly Amount[]): Amount[] {
  const currency = amounts[0]?.currency;
  if (currency !== undefined && amounts.every((amount) => amount.currency === currency)) {
    const sum = amounts.reduce((a, b) => new Amount(a.number.plus(b.number), currency));
    return sum.number.sign === 0 ? [] : [sum];
  }
  const totals = new Totals();
  for (const amount of amounts) totals.add(amount);
  return totals.amounts();
}

/** An account's parents, outermost first, and then the account. */
export function lineage(account: string): string[] {
  const names: string[] = [];
  for (let at = account.indexOf(':'); at !== -1; at = account.indexOf(':', at + 1))
    names.push(account.slice(0, at));
  return [...names, account];
}

export function isWithin(account: string, parent: string): boolean {
  return account.startsWith(parent) && (account.length === parent.length || account[parent.length] === ':');
}

/** The running totals of each account. */
export class AccountTotals extends Map<string, Totals> {
  constructor(private readonly Kind = Totals) {
    super();
  }

  of(account: string): Totals {
    let totals = this.get(account);
    if (!totals) {
      totals = new this.Kind();
      this.set(account, totals);
    }
    return totals;
  }

  /** The totals of an account together with its children. */
  within(parent: string): Totals {
    const sum = new Totals();
    for (const [account, totals] of this) {
      if (isWithin(account, parent))
        for (const [currency, number] of totals) sum.add(new Amount(number, currency));
    }
    return sum;
  }
}
