import {
  type Case,
  type Difference,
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

function isEmpty(value: Json | undefined): value is undefined {
  if (value === undefined || value === null || value === '') return true;
  return typeof value === 'object' && Object.keys(value).length === 0;
}

/** The components that are there. */
function present(value: JsonObject): JsonObject {
  const found: JsonObject = {};
  for (const component of COMPONENTS.slice(1)) {
    const part = value[component];
    if (!isEmpty(part)) found[component] = part;
  }
  // The parsing guide lets a parser give the checksums as a list.
  const { qualifiers } = found;
  if (isJsonObject(qualifiers) && Array.isArray(qualifiers.checksum)) {
    found.qualifiers = { ...qualifiers, checksum: qualifiers.checksum.join(',') };
  }
  return found;
}

function compareComponents(output: Json, testCase: Case): Difference | undefined {
  if (!isJsonObject(output)) return { kind: 'the output is not an object of components' };
  const expected = present(testCase.expected as JsonObject);
  const actual = present(output);
  const differing = COMPONENTS.find((component) => !jsonEqual(expected[component], actual[component]));
  return differing && { kind: wrong(differing), compared: { expected, actual } };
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
