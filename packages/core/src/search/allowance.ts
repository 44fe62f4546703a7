import { stringifyJson } from '../json/stringify.js';
import type { Result } from '../model/report.js';

const MAX_CHARACTERS = 2 ** 22;

/** Limits how much of the user's inputs a list keeps. Unlike generated ones, they can be of any size. */
export class Allowance {
  #left = MAX_CHARACTERS;

  /** Counts a result's input, and says whether there was room for it. */
  admits({ input, origin }: Result): boolean {
    if (origin === undefined) return true;
    if (this.#left >= 0) this.#left -= stringifyJson(input).length;
    return this.#left >= 0;
  }
}
