import type { Case, Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { lawOf } from '../domain/law-name.js';
import { entryOf } from '../domain/profiles/load.js';
import { type Plan, planOf } from '../domain/profiles/plan.js';
import { ANY, type Type } from './types.js';

const PREDICATES = ['not', 'divides', 'startsWith', 'contains', 'and', 'or', '<='];

/** The type of a parameter whose values name functions in the profile. */
export function functionType(values: readonly Json[], { functions }: Profile): Type | undefined {
  const named = values.flatMap((value) => entryOf(functions, value) ?? []);
  const isPredicate = named.every(
    ({ body }) => typeof body === 'boolean' || (Array.isArray(body) && PREDICATES.includes(body[0])),
  );
  if (!named[0]) return undefined;
  return {
    kind: 'function',
    arity: named[0].parameters.length,
    result: isPredicate ? { kind: 'bool' } : ANY,
  };
}

/** The case's plan, or a skip if it cannot be written as a test. A function's text in the data is never used as code. */
export function writablePlan(testCase: Case, { functions }: Profile): Plan {
  if (testCase.skip !== undefined) return { kind: 'skip', reason: testCase.skip };
  const plan = planOf(testCase);
  if (functions && (plan.kind === 'returns' || plan.kind === 'rejects')) {
    const unknown = Object.values(plan.input).find(
      (value) => typeof value === 'string' && !entryOf(functions, value),
    );
    if (unknown) return { kind: 'skip', reason: `the profile names no function ${unknown}` };
  }
  if (plan.kind === 'returns' && lawOf(testCase))
    return { kind: 'skip', reason: 'it checks a law, which only the runner can' };
  return plan;
}
