import { Amount } from '../amount.js';
import { Decimal } from '../decimal.js';

export interface LoggedPosting {
  date: string;
  order: number;
  account: string;
  units: Amount;
}

/** A row's cells: account, date, currency, order, digits and places. */
const WIDTH = 6;
const CELL_LIMIT = 2 ** 31;

/** Postings as rows of integers. As objects they would keep the garbage collector busy. */
export class PostingLog {
  #cells = new Int32Array(8 * WIDTH);
  #end = 0;
  /** The texts that cells stand for. */
  readonly #texts: string[] = [];
  readonly #ids = new Map<string, number>();
  /** By row, the digits that are too many for a cell. */
  readonly #long = new Map<number, bigint>();

  add(account: string, units: Amount, date: string, order: number): void {
    const digits = Number(units.number.digits);
    if (Math.abs(digits) >= CELL_LIMIT) this.#long.set(this.#end, units.number.digits);
    if (this.#end === this.#cells.length) this.#grow();
    const cells = this.#cells;
    const row = this.#end;
    cells[row] = this.#idOf(account);
    cells[row + 1] = this.#idOf(date);
    cells[row + 2] = this.#idOf(units.currency);
    cells[row + 3] = order;
    cells[row + 4] = digits;
    cells[row + 5] = units.number.places;
    this.#end += WIDTH;
  }

  /** The postings to the accounts that are wanted, in the order in which they were added. */
  select(isWanted: (account: string) => boolean): LoggedPosting[] {
    const cell = (at: number): number => this.#cells[at] ?? 0;
    const text = (at: number): string => this.#texts[cell(at)] ?? '';
    const postings: LoggedPosting[] = [];
    for (let row = 0; row < this.#end; row += WIDTH) {
      const account = text(row);
      if (!isWanted(account)) continue;
      const digits = this.#long.get(row) ?? BigInt(cell(row + 4));
      const units = new Amount(new Decimal(digits, cell(row + 5)), text(row + 2));
      postings.push({ date: text(row + 1), order: cell(row + 3), account, units });
    }
    return postings;
  }

  #idOf(text: string): number {
    const known = this.#ids.get(text);
    if (known !== undefined) return known;
    this.#ids.set(text, this.#texts.length);
    return this.#texts.push(text) - 1;
  }

  #grow(): void {
    const larger = new Int32Array(2 * this.#cells.length);
    larger.set(this.#cells);
    this.#cells = larger;
  }
}
