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
    return [...this]
      .filter(([, number]) => number.sign !== 0)
      .map(([currency, number]) => new Amount(number, currency));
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
