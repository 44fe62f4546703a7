import type { Case } from './case.js';

/** One of the sources that decide a case. */
export interface Rule {
  /** Its name, such as `ECMA-427 5.6.4 Name`. */
  text: string;
  /** The clause, at a fixed commit of its spec. */
  url?: string;
  /** What a reader should know of it, such as `newer than purl-spec v1.0.0`. */
  note?: string;
}

/** Gives the rules that a case rests on, from its `specRef` or from its place in an upstream suite. */
export type RulesOf = (testCase: Case) => Rule[];
