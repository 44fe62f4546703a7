import type { Dialect } from '../../domain/dialects.js';
import { Decimal } from '../../reference/decimal.js';
import { dayAfter } from '../model.js';
import type { Spelling } from './spelling.js';

/** A posting: what it adds to an account, and how it is written if not just so. */
export interface Leg {
  account: string;
  value: Decimal;
  currency: string;
  /** In place of the account. */
  name?: string;
  /** In place of the amount. */
  amount?: string;
  /** After the amount. */
  tail?: string;
}

/** The random figures of a scene. */
export interface Figures {
  /** Hundredths. */
  money: bigint;
  units: bigint;
}

/** A few entries that show one thing that converters get wrong. */
export interface Scene {
  formats: readonly Dialect[];
  /** It writes nothing if it does not fit the journal's habits. */
  write(sheet: Sheet): void;
}

export const JOURNALS: readonly Dialect[] = ['ledger', 'hledger'];

export const figure = (digits: bigint, places = 2): Decimal => new Decimal(digits, places);

/** Where a scene is written. It has two accounts of its own, so scenes do not disturb each other. */
export class Sheet {
  readonly blocks: string[] = [];
  readonly legs: Leg[] = [];
  readonly format: Dialect;
  readonly asset: string;
  readonly income: string;
  readonly money: Decimal;
  readonly units: Decimal;

  constructor(
    readonly spelling: Spelling,
    readonly word: string,
    { money, units }: Figures,
  ) {
    this.format = spelling.format;
    this.asset = `Assets:${word}`;
    this.income = `Income:${word}`;
    this.money = figure(money);
    this.units = figure(units, 0);
  }

  /** A day of the scene, counted from 0. */
  date(day = 0): string {
    return this.spelling.date(dayAfter('2024-06-10', day));
  }

  amount(value: Decimal, currency = 'USD'): string {
    return this.spelling.written(String(value), currency);
  }

  /** A posting to the asset. */
  gets(value: Decimal, more?: Partial<Leg>): Leg {
    return { account: this.asset, value, currency: 'USD', ...more };
  }

  /** A posting from the income account. */
  gives(value: Decimal, more?: Partial<Leg>): Leg {
    return { account: this.income, value: value.negated(), currency: 'USD', ...more };
  }

  /** Two postings that move money to the asset. `more` is for the first. */
  move(more?: Partial<Leg>): Leg[] {
    const leg = this.gets(this.money, more);
    return [leg, this.gives(leg.value, { currency: leg.currency })];
  }

  write(...blocks: string[]): void {
    this.blocks.push(...blocks);
  }

  /** A transaction as text, which counts for nothing. */
  text(legs: readonly Leg[], head = this.head()): string {
    const lines = legs.map(({ account, value, currency, name = account, amount, tail = '' }) =>
      `  ${name}  ${amount ?? this.amount(value, currency)}${tail}`.trimEnd(),
    );
    return [head, ...lines].join('\n');
  }

  head(day = 0): string {
    return `${this.date(day)} * ${this.format === 'beancount' ? '"Entry"' : 'Entry'}`;
  }

  transaction(legs: readonly Leg[], head?: string): void {
    this.write(this.text(legs, head));
    this.legs.push(...legs);
  }
}
