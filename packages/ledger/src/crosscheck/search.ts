import { isJsonObject, minimise, type Reduction, type Result } from '@conformkit/core';
import { type Book, bookOf, sampleOf } from './entries.js';

const SIDES = ['actual', 'expected'] as const;
/** How many words of an error message tell it from others. */
const TELLING_WORDS = 4;

function errorsOf({ compared }: Result, side: (typeof SIDES)[number]): string[] {
  const shown = compared?.[side];
  return shown !== undefined && isJsonObject(shown) && Array.isArray(shown.errors)
    ? shown.errors.map(String)
    : [];
}

/** A cut easily causes some other error, so the same side must go on reporting the same sort of error. */
function sameErrorAs({ result, sample }: Reduction): (result: Result) => boolean {
  const side = SIDES.find((one) => errorsOf(result, one).length > 0);
  if (!side) return () => true;
  const text = JSON.stringify(sample.files);
  const words = (errorsOf(result, side)[0]?.match(/(?<!\S)[A-Z]?[a-z]+(?!\S)/g) ?? [])
    .filter((word) => !text.includes(word))
    .slice(0, TELLING_WORDS);
  return (other) => errorsOf(other, side).some((error) => words.every((word) => error.includes(word)));
}

/** A reduction that works on books. */
export class Search {
  readonly #isSame: (result: Result) => boolean;

  private constructor(
    private readonly reduction: Reduction,
    /** The last book that showed the disagreement. */
    public book: Book,
  ) {
    this.#isSame = sameErrorAs(reduction);
  }

  static of(reduction: Reduction): Search | undefined {
    const book = bookOf(reduction.sample);
    return book && new Search(reduction, book);
  }

  /** The parts of the two answers that differ, as text. */
  get difference(): string {
    const { compared, message } = this.reduction.result;
    return JSON.stringify([compared, message]);
  }

  async attempt(book: Book): Promise<boolean> {
    const before = this.reduction.sample;
    const sample = sampleOf(book, before);
    if (JSON.stringify([sample.input, sample.files]) === JSON.stringify([before.input, before.files]))
      return true;
    if (!(await this.reduction.attempt(sample))) return false;
    if (!this.#isSame(this.reduction.result)) {
      await this.reduction.attempt(before);
      return false;
    }
    this.book = bookOf(sample) ?? book;
    return true;
  }

  /** Keeps as few of the items as it can. `bookWith` makes the book that has only some of them. */
  async keepFew<T>(items: readonly T[], bookWith: (kept: Set<T>) => Book): Promise<void> {
    const holds = (kept: T[]): Promise<boolean> => this.attempt(bookWith(new Set(kept)));
    if (items.length > 0 && !(await holds([]))) await minimise(items, holds);
  }
}
