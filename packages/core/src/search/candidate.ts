import type { SuiteCase } from '../model/case.js';
import type { Result } from '../model/report.js';

/** A case in a search for bugs, which knows how to get smaller. Its id starts with the name of its source. */
export interface Candidate {
  testCase: SuiteCase;
  /** Where it is in the user's files. */
  origin?: string;
  /** Sorted, and without repeats. */
  traits(): readonly string[];
  shrink(shrinking: Shrinking): Promise<void>;
  /** Replaces what may be private. */
  anonymise?(shrinking: Shrinking): Promise<void>;
}

export interface Shrinking {
  /** The result of the smallest candidate so far. */
  readonly result: Result;
  /** Whether a candidate fails in the same way, which makes it the smallest. Throws when time is up. */
  attempt(candidate: Candidate): Promise<boolean>;
  /** Throws when time is up. */
  checkTime(): void;
}

export function hasAll(traits: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((trait) => traits.includes(trait));
}
