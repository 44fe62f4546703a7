import { ExactNumber, isJsonObject, type Json, type JsonObject, jsonEqual } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { WHOLE_RESULT } from '../domain/profiles/plan.js';

const isNumber = (value: Json | undefined): value is number | ExactNumber =>
  typeof value === 'number' || value instanceof ExactNumber;

/**
 * Equality, relaxed by a profile's `tolerance`, `unordered`, `mayOmit` and `ignored`. `key` is how a profile names the
 * value: its key in an object, `''` for the whole result, or `key[]` for an item of the list at `key`.
 */
export function sameResult(
  expected: Json | undefined,
  actual: Json | undefined,
  rules: Partial<PropertyProfile>,
  key = WHOLE_RESULT,
): boolean {
  const { tolerance, unordered = [], mayOmit = [], ignored = [] } = rules;
  if (tolerance !== undefined && isNumber(expected) && isNumber(actual)) {
    // Rounding can put a difference that equals the tolerance slightly above it.
    return Math.abs(Number(String(expected)) - Number(String(actual))) <= tolerance * (1 + 1e-9);
  }
  if (Array.isArray(expected) && Array.isArray(actual)) {
    if (expected.length !== actual.length) return false;
    if (!unordered.includes(key))
      return expected.every((item, index) => sameResult(item, actual[index], rules, `${key}[]`));
    const unmatched = [...actual];
    return expected.every((item) => {
      const index = unmatched.findIndex((other) => sameResult(item, other, rules, `${key}[]`));
      if (index === -1) return false;
      unmatched.splice(index, 1);
      return true;
    });
  }
  if (!isJsonObject(expected) || !isJsonObject(actual)) return jsonEqual(expected, actual);
  const entry = (side: JsonObject, name: string): Json | undefined => {
    if (Object.hasOwn(side, name)) return side[name];
    return mayOmit.includes(name) ? [] : undefined;
  };
  return Object.keys({ ...expected, ...actual }).every(
    (name) => ignored.includes(name) || sameResult(entry(expected, name), entry(actual, name), rules, name),
  );
}
