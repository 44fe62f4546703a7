import type { StoredCase } from '#schemas/case-file';
import type { Json } from '../json/value.js';

export type Level = NonNullable<StoredCase['level']>;

/** One question to an implementation, with its right answer: either `expected` or `rejects`. */
export interface Case extends Omit<StoredCase, 'fixtures'> {
  input: Json;
  expected?: Json;
  level: Level;
  tags: string[];
}

/** A case as part of a suite. */
export interface SuiteCase extends Case {
  /** The name of its suite. */
  suite: string;
  /** The evidence that this upstream case is wrong. */
  erratum?: string;
  /** The answers that the erratum supports in place of the case's own. */
  disputedAnswers?: Pick<Case, 'expected' | 'rejects'>[];
}

export interface Suite {
  name: string;
  version: string;
  /** Of the cases' content; their order and the files' formatting do not count. */
  sha256: string;
  cases: SuiteCase[];
}

/** The cases that no other one among them replaces. */
export function withoutSuperseded<C extends Case>(cases: readonly C[]): C[] {
  const replaced = new Set(cases.map(({ id, supersedes }) => supersedes !== id && supersedes));
  return cases.filter(({ id }) => !replaced.has(id));
}
