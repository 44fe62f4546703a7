import {
  type Case,
  type Difference,
  didYouMean,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
} from '@conformkit/core';
import { CLAUSES } from '../reference/clauses.js';
import { COMPONENTS, type Component, wrong } from './wrong-component.js';

/** Only qualifiers are a collection. PHP and Lua write an empty map as `[]`. */
function isEmpty(component: Component, value: Json): boolean {
  if (value === null || value === '') return true;
  return component === 'qualifiers' && (jsonEqual(value, {}) || jsonEqual(value, []));
}

/** The parsing guide lets a parser give the checksums as a list. */
function withJoinedChecksums(qualifiers: JsonObject): JsonObject {
  const { checksum } = qualifiers;
  const isList =
    Array.isArray(checksum) && checksum.every((item) => typeof item === 'string' && !item.includes(','));
  return isList ? { ...qualifiers, checksum: checksum.join(',') } : qualifiers;
}

/** The components that are there. The scheme shows only if it is another than `pkg`. */
function present(value: JsonObject): JsonObject {
  const found: JsonObject = {};
  for (const component of COMPONENTS) {
    const part = value[component] ?? null;
    if (!isEmpty(component, part)) found[component] = part;
  }
  if (typeof found.scheme === 'string' && /^pkg:?$/i.test(found.scheme)) delete found.scheme;
  if (isJsonObject(found.qualifiers)) found.qualifiers = withJoinedChecksums(found.qualifiers);
  return found;
}

/** Points out a key of the output that may be a missing component, mistyped. */
function nearMiss(output: JsonObject, component: Component): string | undefined {
  if (Object.hasOwn(output, component)) return undefined;
  for (const key of Object.keys(output).filter((name) => !Object.hasOwn(CLAUSES, name))) {
    const hint = didYouMean(key, [component]);
    if (hint) return `${wrong(component)}: the output has the key ${JSON.stringify(key)}.${hint}`;
  }
  return undefined;
}

export function compareComponents(output: Json, testCase: Case): Difference | undefined {
  if (!isJsonObject(output)) return { kind: 'the output is not an object of components' };
  const expected = present(testCase.expected as JsonObject);
  const actual = present(output);
  const differing = COMPONENTS.find((component) => !jsonEqual(expected[component], actual[component]));
  if (!differing) return undefined;
  return { kind: wrong(differing), message: nearMiss(output, differing), compared: { expected, actual } };
}
