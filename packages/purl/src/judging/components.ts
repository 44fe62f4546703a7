import {
  type Case,
  type Difference,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  mistypedKeys,
} from '@conformkit/core';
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

/** The components that are not empty. The scheme is kept only if it is not `pkg`. */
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

export function compareComponents(output: Json, testCase: Case): Difference | undefined {
  if (!isJsonObject(output)) return { kind: 'the output is not an object of components' };
  const expected = present(testCase.expected as JsonObject);
  const actual = present(output);
  const differing = COMPONENTS.find((component) => !jsonEqual(expected[component], actual[component]));
  if (!differing) return undefined;
  const kind = wrong(differing);
  const [typo] = mistypedKeys(output, [differing]);
  return { kind, message: typo && `${kind}. ${typo}`, compared: { expected, actual } };
}
