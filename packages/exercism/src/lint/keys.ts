import { type Case, type CaseFinding, isJsonObject, type Json, type JsonPath } from '@conformkit/core';
import { aboutOp } from '../domain/profiles/load.js';
import { uuidOf } from '../domain/profiles/uuid.js';

const LOWER_CAMEL_CASE = /^[a-z][a-zA-Z0-9]*$/;
const STRICT = /^[a-z]+([A-Z][a-z]+)*[A-Z]?$/;

/** Input keys become the names of parameters and fields, so they should be valid ones in any language. */
export function badKeys(testCase: Case, strict: boolean, deep: boolean): Iterable<CaseFinding> {
  const pattern = strict ? STRICT : LOWER_CAMEL_CASE;
  const wanted = strict ? 'lowerCamelCase with no digits and no two capitals in a row' : 'lowerCamelCase';
  // A case from outside the canonical data has to use the keys that its exercise already has.
  const given = uuidOf(testCase) ? [] : (aboutOp(testCase.op).rules.input ?? []);
  function* within(value: Json | undefined, at: JsonPath): Iterable<CaseFinding> {
    if (Array.isArray(value))
      for (const [index, item] of value.entries()) yield* within(item, [...at, index]);
    if (!isJsonObject(value)) return;
    for (const [key, item] of Object.entries(value)) {
      if (!pattern.test(key) && !given.includes(key)) {
        yield {
          testCase,
          at: [...at, key],
          rule: 'key-case',
          severity: 'warning',
          message: `the key ${JSON.stringify(key)} is not ${wanted}`,
        };
      }
      if (deep) yield* within(item, [...at, key]);
    }
  }
  return within(testCase.input, ['input']);
}
