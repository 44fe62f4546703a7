const LONGEST_RUN = 256;

/** The index of the first item that passes a test which all later items pass too, or the length if none does. */
export function firstIndex<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Items in order, of which no two compare as equal. They are kept in short runs, so that a change moves few of them. */
export class SortedList<T> {
  size = 0;
  #runs: T[][] = [];

  constructor(private readonly compare: (a: T, b: T) => number) {}

  add(item: T): void {
    if (this.size++ === 0) {
      this.#runs = [[item]];
      return;
    }
    const { run, runIndex, index } = this.#placeOf(item);
    run.splice(index, 0, item);
    if (run.length > LONGEST_RUN) this.#runs.splice(runIndex + 1, 0, run.splice(LONGEST_RUN / 2));
  }

  /** The item must be in the list. */
  delete(item: T): void {
    this.size--;
    const { run, runIndex, index } = this.#placeOf(item);
    run.splice(index, 1);
    if (run.length === 0) this.#runs.splice(runIndex, 1);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const run of this.#runs) yield* run;
  }

  #placeOf(item: T): { run: T[]; runIndex: number; index: number } {
    const isNotBefore = (other: T): boolean => other === item || this.compare(other, item) > 0;
    const runs = this.#runs;
    const reaching = firstIndex(runs, (run) => isNotBefore(run.at(-1) as T));
    const runIndex = Math.min(reaching, runs.length - 1);
    const run = runs[runIndex] as T[];
    return { run, runIndex, index: firstIndex(run, isNotBefore) };
  }
}
