import type { JsonPath } from '../json/syntax.js';
import type { Case } from './case.js';

/** Something wrong with one case. */
export interface CaseFinding {
  testCase: Case;
  /** The path from the case to the spot, as its file has it. */
  at?: JsonPath;
  /** In kebab-case. */
  rule: string;
  /** A warning fails only under `--strict`. */
  severity: 'error' | 'warning';
  message: string;
}

/** What a kit adds to `lint`. */
export interface LintRules {
  check?(cases: readonly Case[]): Iterable<CaseFinding>;
  /** Whether a case may no longer be changed, so that no finding about it is reported. */
  isFrozen?(testCase: Case): boolean;
}

/** Cases in an upstream format. */
export interface Export {
  /** By relative path: text, or a value to write as JSON. */
  files: Map<string, unknown>;
  /** The cases that the format cannot hold, each with the reason. */
  leftOut: Map<Case, string>;
  /** Those that are written with something that other readers of the format will miss. */
  extended?: Map<Case, string>;
}
