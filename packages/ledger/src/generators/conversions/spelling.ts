import type { Dialect } from '../../domain/dialects.js';
import { Layout, type Style } from '../layout.js';
import { decimalText, HOME_CURRENCY, type Quantity } from '../model.js';
import type { Name } from './names.js';

/** Ways of writing that last for a whole journal, and the formats that have them. */
export const HABITS = {
  'decimal-comma': ['ledger', 'hledger'],
  'decimal-mark': ['hledger'],
  'default-commodity': ['hledger'],
  'default-year': ['ledger', 'hledger'],
  'sign-before-symbol': ['ledger', 'hledger'],
} satisfies Record<string, Dialect[]>;

export type Habit = keyof typeof HABITS;

/** A layout with other names, and with habits that a converter has to undo. It notes the ones that it uses. */
export class Spelling extends Layout {
  readonly traits = new Set<string>();
  readonly #habits: Set<Habit>;

  constructor(
    readonly format: Dialect,
    styles: readonly Style[],
    habits: readonly Habit[],
    private readonly names: Readonly<Record<string, Name | undefined>>,
  ) {
    super(styles);
    this.#habits = new Set(habits);
    // `D` also sets the decimal mark of other commodities.
    if (this.#habits.has('decimal-comma') || this.#habits.has('decimal-mark'))
      this.#habits.delete('default-commodity');
  }

  /** Whether a directive decides how numbers are read. */
  get directsNumbers(): boolean {
    return this.#habits.has('decimal-mark') || this.#habits.has('default-commodity');
  }

  /** The directives that the habits need at the top of the main file. */
  preamble(): string[] {
    const lines: string[] = [];
    if (this.#uses('decimal-mark')) lines.push('decimal-mark ,');
    if (this.#uses('default-commodity')) lines.push(`D ${this.#withSymbol('1,000.00', HOME_CURRENCY)}`);
    if (this.#uses('default-year')) lines.push('Y 2024');
    return lines;
  }

  /** What an account or a commodity of the model is called. */
  nameOf(plain: string): string {
    const other = this.names[plain];
    if (other) this.traits.add(other.trait);
    return other?.name ?? plain;
  }

  symbolOf(currency: string): string {
    const name = this.nameOf(currency);
    return this.format !== 'beancount' && /[\d -]/.test(name) ? `"${name}"` : name;
  }

  override date(iso: string): string {
    return super.date(this.#habits.has('default-year') ? iso.slice(5) : iso);
  }

  override amount(quantity: Quantity): string {
    return this.written(decimalText(quantity), quantity.currency);
  }

  /** An amount, from a figure such as `-1234.50`. */
  written(figure: string, currency: string): string {
    let number = this.has('digit-groups') ? figure.replace(/\d(?=(\d{3})+\.)/g, '$&,') : figure;
    if (this.#habits.has('decimal-mark') || (currency === 'EUR' && this.#uses('decimal-comma')))
      number = number.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
    if (currency === HOME_CURRENCY && this.#habits.has('default-commodity')) return number;
    return this.#withSymbol(number, currency);
  }

  #withSymbol(number: string, currency: string): string {
    const symbol = this.symbolOf(currency);
    if (!/[$£]$/.test(symbol)) return `${number} ${symbol}`;
    if (number.startsWith('-') && this.#uses('sign-before-symbol')) return `-${symbol}${number.slice(1)}`;
    return symbol + number;
  }

  #uses(habit: Habit): boolean {
    if (this.#habits.has(habit)) this.traits.add(habit);
    return this.#habits.has(habit);
  }
}
