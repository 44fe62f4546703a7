import type { Json } from '@conformkit/core';
import type { Origin } from '../steps/steps.js';
import type { Comparison, Expr, Variable } from './model.js';

/** What a case, or one of its operations, expects. */
export type Expectation =
  { kind: 'value'; value: Json } | { kind: 'refusal'; message?: string } | { kind: 'nothing' };

/** What a step can refer to. */
export interface Scope {
  /** The values of `$key`. */
  data: ReadonlyMap<string, Expr>;
  expectation: Expectation;
  comparison: Comparison;
  variables: Map<string, Variable>;
  origin: Origin;
}

export function withData(scope: Scope, more: Iterable<readonly [string, Expr]>): Scope {
  return { ...scope, data: new Map([...scope.data, ...more]) };
}
