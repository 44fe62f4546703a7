import type { JsonObject } from '@conformkit/core';
import { FREE_KEY, isPath, type Op, type Pair, type Purl, pairsOf, type TextComponent } from './purl.js';

/**
 * The parts of an input, before they are joined. Its text is decoded for `build` and encoded otherwise. An empty component is written
 * with its separator, an undefined one without.
 */
export interface InputParts {
  scheme: string;
  type: string;
  namespace?: string | undefined;
  name?: string | undefined;
  version?: string | undefined;
  qualifiers?: readonly (Pair | readonly [key: string])[] | undefined;
  subpath?: string | undefined;
}

/** Escapes every UTF-8 byte of the text. */
export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** Text as the operation takes it: as it is for `build`, else encoded by ECMA-427 5.4. */
export function inputText(op: Op, component: TextComponent, text: string): string {
  if (op === 'build') return text;
  return text.replace(isPath(component) ? /[^\w.~:/-]+/g : /[^\w.~:-]+/g, percentEncode);
}

/** The canonical input for an operation. */
export function canonicalParts(op: Op, purl: Purl): InputParts {
  const pairs = pairsOf(purl).map(([key, value]) => [key, inputText(op, 'qualifiers', value)] as const);
  return {
    scheme: 'pkg:',
    type: purl.type,
    namespace: inputText(op, 'namespace', purl.namespace) || undefined,
    name: inputText(op, 'name', purl.name),
    version: inputText(op, 'version', purl.version) || undefined,
    qualifiers: pairs.length > 0 ? pairs : undefined,
    subpath: inputText(op, 'subpath', purl.subpath) || undefined,
  };
}

/** The change that rewrites one component, or one qualifier value. Nothing if the component is absent or stays the same. */
export function rewritten(
  parts: InputParts,
  component: TextComponent,
  rewrite: (text: string) => string,
): Partial<InputParts> | undefined {
  const pairs = parts.qualifiers ?? [];
  const pair = pairs.find(([key]) => key === FREE_KEY) ?? pairs.at(-1);
  const before = component === 'qualifiers' ? pair?.[1] : parts[component];
  if (before === undefined) return undefined;
  const after = rewrite(before);
  if (after === before) return undefined;
  if (component !== 'qualifiers') return { [component]: after };
  return { qualifiers: pairs.map((other) => (other === pair ? [other[0], after] : other)) };
}

export function asText({ scheme, type, namespace, name, version, qualifiers, subpath }: InputParts): string {
  const after = (separator: string, text?: string): string => (text === undefined ? '' : separator + text);
  const query = qualifiers?.map((pair) => pair.join('=')).join('&');
  const path = type + after('/', namespace) + after('/', name) + after('@', version);
  return scheme + path + after('?', query) + after('#', subpath);
}

export function asComponents({
  type,
  namespace,
  name,
  version,
  qualifiers,
  subpath,
}: InputParts): JsonObject {
  const values = qualifiers && Object.fromEntries(qualifiers.map(([key, value = '']) => [key, value]));
  const components = Object.entries({ type, namespace, name, version, qualifiers: values, subpath });
  return Object.fromEntries(components.filter(([, value]) => value !== undefined)) as JsonObject;
}
