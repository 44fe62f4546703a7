import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { isError } from '../../domain/profiles/expressions.js';
import { assertionsIn } from '../../domain/profiles/needs/operations.js';
import type { Expectation } from './scope.js';

/** `{"error": "why"}` is a refusal, and anything else a value. */
export function expectationOf(expected: Json | undefined): Expectation {
  if (expected === undefined) return { kind: 'nothing' };
  if (!isJsonObject(expected) || !isError(expected)) return { kind: 'value', value: expected };
  return { kind: 'refusal', message: typeof expected.error === 'string' ? expected.error : undefined };
}

/** What one operation expects, by the assertions that the profile lists. */
export function assertedBy(
  operation: JsonObject,
  { assertions }: NonNullable<PropertyProfile['steps']>,
): Expectation {
  const present = assertionsIn(operation, assertions);
  if (present.some(({ key, means }) => means === 'succeeds' && operation[key] === false))
    return { kind: 'refusal' };
  const equals = present.find(({ means }) => means === 'equals');
  return expectationOf(equals && operation[equals.key]);
}
