import type { Decimal } from '../../reference/decimal.js';
import { dayAfter } from '../model.js';
import type { Dice } from './dice.js';
import type { Fund } from './fund.js';
import { sum } from './numbers.js';
import type { Options } from './options.js';

/** One directive. */
export interface Block {
  date: string;
  /** Its first line after the date, and then its other lines, without their indentation. */
  lines: string[];
  /** It must keep its place among the transactions of its day. */
  ordered?: boolean;
  /** A file that must exist beside the one that this is in. */
  attachment?: string;
  /** For how and where it is written. */
  dice: Dice;
}

export interface Usage {
  first: string;
  last: string;
  currencies: Set<string>;
  /** Its `open` is written elsewhere, or is missing on purpose. */
  declared?: boolean;
  /** `auto_accounts` cannot be relied on to open it. */
  needsOpen?: boolean;
}

export interface Pad {
  date: string;
  /** The currencies that it fills, for which an assertion has yet to come. */
  due: Set<string>;
}

interface Movement {
  date: string;
  account: string;
  number: Decimal;
  currency: string;
}

const STARTS = {
  'year-end': '2023-12-30',
  'leap-day': '2024-02-28',
  'month-10': '2024-09-29',
  'year-2000': '2000-02-28',
  'before-1970': '1969-12-30',
  'after-2038': '2100-02-27',
};

/** Adds to a ledger. */
export type Step = (books: Books, dice: Dice) => void;

export const isWithin = (account: string, parent: string): boolean => `${account}:`.startsWith(`${parent}:`);

/** A ledger that is written in date order, and what it holds so far. */
export class Books {
  readonly blocks: Block[] = [];
  readonly accounts = new Map<string, Usage>();
  readonly funds = new Map<string, Fund>();
  readonly pads = new Map<string, Pad>();
  /** What has been asserted, by date, account and currency. */
  readonly assertions = new Set<string>();
  /** Text for the end of the main file. */
  readonly trailer: string[] = [];
  /** Other files that the case needs. */
  readonly files: Record<string, string> = {};
  /** How many directives the reader has to add to those that are written. */
  added = 0;
  readonly start: string;
  today: string;
  readonly #movements: Movement[] = [];
  #scope: Dice;
  #written = 0;

  constructor(
    readonly dice: Dice,
    readonly options: Options,
  ) {
    this.start = dice.variant('start', 50, STARTS) ?? '2024-03-08';
    this.today = this.start;
    this.#scope = dice.at('written');
  }

  wait(days: number): void {
    if (days > 0) this.today = dayAfter(this.today, days);
  }

  write(line: string, more: Partial<Block> = {}): void {
    this.blocks.push({ date: this.today, lines: [line], dice: this.#scope.at(this.#written++), ...more });
  }

  /** Has the next directives written with these dice, so that they look the same when earlier ones shrink away. */
  writeWith(dice: Dice): void {
    this.#scope = dice.at('written');
    this.#written = 0;
  }

  /** Notes that today's directive names an account. */
  use(account: string, currency?: string): Usage {
    const usage = this.accounts.get(account) ?? { first: this.today, last: '', currencies: new Set() };
    this.accounts.set(account, usage);
    usage.last = this.today;
    if (currency) usage.currencies.add(currency);
    return usage;
  }

  post(account: string, number: Decimal, currency: string): void {
    this.use(account, currency);
    this.#movements.push({ date: this.today, account, number, currency });
  }

  /** What an account and its children held at the start of today. */
  opening(parent: string, currency: string): Decimal {
    const counts = (movement: Movement): boolean =>
      movement.currency === currency && movement.date < this.today && isWithin(movement.account, parent);
    return sum(this.#movements.filter(counts).map(({ number }) => number));
  }

  balances(): Record<string, Record<string, string>> {
    const totals = new Map<string, Map<string, Decimal>>();
    for (const { account, number, currency } of this.#movements) {
      const held = totals.get(account) ?? new Map<string, Decimal>();
      totals.set(account, held.set(currency, held.get(currency)?.plus(number) ?? number));
    }
    const balances: Record<string, Record<string, string>> = {};
    for (const [account, held] of totals) {
      for (const [currency, total] of held)
        if (total.sign !== 0) balances[account] = { ...balances[account], [currency]: String(total) };
    }
    return balances;
  }
}
