import type { Result } from '../model/report.js';

/** A case as evidence: what was asked, and what in it could trip an implementation. */
export interface Observation {
  result: Result;
  features: readonly string[];
}

/** Cases as bits, by the order in which they were given. */
export type CaseSet = Uint32Array;

/** A pass speaks only for cases of its operation, and only for valid or for invalid ones. `crosscheck` knows neither. */
export function scopeOf({ op, rejects, sides }: Result): string {
  return rejects && !sides ? `${op} invalid` : op;
}

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The cases that passed, indexed so that it is cheap to count those with some features. */
export class Passes {
  readonly #byFeature = new Map<string, CaseSet>();
  readonly #byScope = new Map<string, CaseSet>();
  readonly #none: CaseSet;

  /** Where these are a sample of the passes, each stands for `weight` of them. */
  constructor(
    passes: readonly Observation[],
    private readonly weight = 1,
  ) {
    this.#none = new Uint32Array(Math.ceil(passes.length / 32));
    const add = (sets: Map<string, CaseSet>, key: string, index: number): void => {
      const set = sets.get(key) ?? this.#none.slice();
      set[index >>> 5] = (set[index >>> 5] ?? 0) | (1 << (index & 31));
      sets.set(key, set);
    };
    for (const [index, { result, features }] of passes.entries()) {
      add(this.#byScope, scopeOf(result), index);
      for (const feature of features) add(this.#byFeature, feature, index);
    }
  }

  inScopes(scopes: Iterable<string>): CaseSet {
    let all = this.#none;
    for (const scope of scopes) {
      const set = this.#byScope.get(scope) ?? this.#none;
      all = all.map((word, index) => word | (set[index] ?? 0));
    }
    return all;
  }

  /** Those of the cases that have the feature. */
  narrow(cases: CaseSet, feature: string): CaseSet {
    const set = this.#byFeature.get(feature) ?? this.#none;
    return cases.map((word, index) => word & (set[index] ?? 0));
  }

  /** How many of the cases there are, or how many of them have the feature. */
  count(cases: CaseSet, feature?: string): number {
    const set = feature === undefined ? cases : (this.#byFeature.get(feature) ?? this.#none);
    let count = 0;
    for (let index = 0; index < cases.length; index++)
      count += bitsIn((cases[index] ?? 0) & (set[index] ?? 0));
    return count * this.weight;
  }
}
