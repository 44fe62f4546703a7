import type { Amount } from '../amount.js';
import { Names } from './names.js';

/** What is known of how each commodity is written. */
export class Commodities {
  /** The decimal marks that are settled. */
  readonly marks = new Map<string, string>();
  readonly symbols = new Names();
  readonly #seen = new Map<string, number>();
  readonly #declared = new Map<string, number>();

  see({ currency, number }: Amount): void {
    if (!((this.#seen.get(currency) ?? -1) >= number.places))
      this.#seen.set(currency, Math.max(0, number.places));
  }

  declare({ currency, number }: Amount): void {
    this.#declared.set(currency, number.places);
  }

  /** As `declare`, but a declaration that is already there stays. */
  suggest(sample: Amount): void {
    if (!this.#declared.has(sample.currency)) this.declare(sample);
  }

  undeclare(currency: string): void {
    this.#declared.delete(currency);
    this.marks.delete(currency);
  }

  has(currency: string): boolean {
    return this.#seen.has(currency);
  }

  /** Both tools call a sum zero if it would be shown as zero. `fallback` is for a commodity seen only in prices. */
  looksZero({ currency, number }: Amount, fallback = number.places): boolean {
    return (
      number.sign === 0 ||
      number.withPlaces(this.#declared.get(currency) ?? this.#seen.get(currency) ?? fallback).sign === 0
    );
  }
}
