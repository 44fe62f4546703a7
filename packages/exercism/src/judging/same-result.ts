import { ExactNumber, isJsonObject, type Json, type JsonObject, jsonEqual } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';

const isNumber = (value: Json | undefined): value is number | ExactNumber =>
  typeof value === 'number' || value instanceof ExactNumber;

/** Equality as a profile relaxes it. A list is named by the key above it: `''` at the top, `key[]` inside a list. */
export function sameResult(
  expected: Json | undefined,
  actual: Json | undefined,
  rules: Partial<PropertyProfile>,
  key = '',
): boolean {
  const { tolerance, unordered = [], mayOmit = [] } = rules;
  if (tolerance !== undefined && isNumber(expected) && isNumber(actual)) {
    // A difference of just the tolerance may come out a hair above it.
    return Math.abs(Number(String(expected)) - Number(String(actual))) <= tolerance * (1 + 1e-9);
  }
  if (Array.isArray(expected) && Array.isArray(actual)) {
    if (expected.length !== actual.length) return false;
    if (!unordered.includes(key))
      return expected.every((item, index) => sameResult(item, actual[index], rules, `${key}[]`));
    const left = [...actual];
    return expected.every((item) => {
      const index = left.findIndex((other) => sameResult(item, other, rules, `${key}[]`));
      return index !== -1 && left.splice(index, 1).length === 1;
    });
  }
  if (!isJsonObject(expected) || !isJsonObject(actual)) return jsonEqual(expected, actual);
  const entry = (side: JsonObject, name: string): Json | undefined => {
    if (Object.hasOwn(side, name)) return side[name];
    return mayOmit.includes(name) ? [] : undefined;
  };
  return [...Object.keys(expected), ...Object.keys(actual)].every((name) =>
    sameResult(entry(expected, name), entry(actual, name), rules, name),
  );
}
