import type { Signs } from './likeness.js';
import type { Observation } from './passes.js';

/** A failing case, which may stand for several. */
export interface Clue extends Observation {
  count: number;
  signs: Signs;
}

/** What some failures have in common. */
export interface Outline {
  count: number;
  /** The features that all of them have. */
  shared: readonly string[];
  scopes: ReadonlySet<string>;
}

/** The features that best set some failures apart from the passes. */
export interface Trigger {
  features: readonly string[];
  /** How many cases have them and pass all the same. */
  passed: number;
  /** How much it leaves to chance: the negative logarithm of a likelihood. */
  surprise: number;
}

/** Failures that are taken to have one cause. */
export interface Cluster<C extends Clue = Clue> extends Outline {
  clues: C[];
  onlyWarns: boolean;
  trigger: Trigger;
  /** How many of the cases show each value of each sign. */
  signs: Map<keyof Signs, Map<string, number>>;
}

export function countSigns(clues: readonly Clue[]): Cluster['signs'] {
  const signs: Cluster['signs'] = new Map();
  for (const clue of clues) {
    for (const [sign, value] of Object.entries(clue.signs) as [keyof Signs, string?][]) {
      if (value === undefined) continue;
      const counts = signs.get(sign) ?? new Map<string, number>();
      signs.set(sign, counts.set(value, (counts.get(value) ?? 0) + clue.count));
    }
  }
  return signs;
}

/** The share of one cluster's cases that show a sign as some case of the other does, whichever way is larger. */
export function overlapOf(a: Cluster, b: Cluster, sign: keyof Signs): number {
  let [ofA, ofB] = [0, 0];
  for (const [value, count] of a.signs.get(sign) ?? []) {
    const other = b.signs.get(sign)?.get(value);
    if (other !== undefined) [ofA, ofB] = [ofA + count, ofB + other];
  }
  return Math.max(ofA / a.count, ofB / b.count);
}

/** The share of the cases that show a sign otherwise, where both clusters have that sign. */
export function differenceOf(a: Cluster, b: Cluster, sign: keyof Signs): number {
  return a.signs.has(sign) && b.signs.has(sign) ? 1 - overlapOf(a, b, sign) : 0;
}
