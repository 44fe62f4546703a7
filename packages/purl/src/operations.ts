import {
  type Case,
  type Difference,
  didYouMean,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  type Operation,
} from '@conformkit/core';
import { validate as components } from '#schemas/components';
import { validate as purlString } from '#schemas/purl-string';
import { CLAUSES } from './reference/clauses.js';

type Component = keyof typeof CLAUSES;

const COMPONENTS = Object.keys(CLAUSES) as Component[];

function wrong(component: Component): string {
  return `wrong ${component} (ECMA-427 ${CLAUSES[component]})`;
}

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

function compareComponents(output: Json, testCase: Case): Difference | undefined {
  if (!isJsonObject(output)) return { kind: 'the output is not an object of components' };
  const expected = present(testCase.expected as JsonObject);
  const actual = present(output);
  const differing = COMPONENTS.find((component) => !jsonEqual(expected[component], actual[component]));
  if (!differing) return undefined;
  return { kind: wrong(differing), message: nearMiss(output, differing), compared: { expected, actual } };
}

/** Splits at the separators only, to tell in which component two spellings part. */
const SPELLING =
  /^(?<scheme>[^:]*:?)(?<type>\/*[^/?#]*)(?<namespace>[^?#]*\/)?(?<name>[^@?#]*)(?<version>[^?#]*)(?<qualifiers>[^#]*)(?<subpath>.*)$/s;

function compareStrings(output: Json, { expected }: Case): Difference | undefined {
  if (output === expected) return undefined;
  if (typeof output !== 'string') return { kind: 'the output is not a string' };
  const [want, got] = [String(expected), output].map((text) => SPELLING.exec(text)?.groups ?? {});
  const component = COMPONENTS.find((name) => want?.[name] !== got?.[name]) ?? 'scheme';
  const decoded = (text = ''): string => unescape(Buffer.from(text).toString('latin1'));
  return decoded(want?.[component]) === decoded(got?.[component])
    ? { kind: `wrong percent-encoding in the ${component} (ECMA-427 5.4)` }
    : { kind: wrong(component) };
}

export const operations = {
  parse: {
    summary: 'a PURL → {type, namespace, name, version, qualifiers, subpath}',
    input: purlString,
    expected: components,
    compare: compareComponents,
  },
  build: {
    summary: 'those components → the canonical PURL',
    input: components,
    orderedInput: true,
    expected: purlString,
    compare: compareStrings,
  },
  roundtrip: {
    summary: 'a PURL → the canonical PURL',
    input: purlString,
    expected: purlString,
    compare: compareStrings,
  },
} satisfies Record<string, Operation>;
