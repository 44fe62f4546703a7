import type { JsonObject } from '@conformkit/core';
import { type Draft, FREE_KEY, isPath, type Op, type Place, type Purl, pairsOf } from './sketch.js';

/** The triplets for each UTF-8 byte of the text. */
export function triplets(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** Text as the operation takes it: as it is for `build`, else encoded by ECMA-427 5.4. */
export function written(op: Op, place: Place, text: string): string {
  if (op === 'build') return text;
  return text.replace(isPath(place) ? /[^\w.~:/-]+/g : /[^\w.~:-]+/g, triplets);
}

/** The canonical input for an operation. */
export function draftOf(op: Op, purl: Purl): Draft {
  const pairs = pairsOf(purl).map(([key, value]) => [key, written(op, 'qualifiers', value)] as const);
  return {
    scheme: 'pkg:',
    type: purl.type,
    namespace: written(op, 'namespace', purl.namespace) || undefined,
    name: written(op, 'name', purl.name),
    version: written(op, 'version', purl.version) || undefined,
    qualifiers: pairs.length > 0 ? pairs : undefined,
    subpath: written(op, 'subpath', purl.subpath) || undefined,
  };
}

/** The change that rewrites the draft's text at a place. Nothing if there is no such text, or it stays the same. */
export function rewritten(
  draft: Draft,
  place: Place,
  rewrite: (text: string) => string,
): Partial<Draft> | undefined {
  const before =
    place === 'qualifiers' ? draft.qualifiers?.find(([key]) => key === FREE_KEY)?.[1] : draft[place];
  const after = before === undefined ? before : rewrite(before);
  if (after === undefined || after === before) return undefined;
  if (place !== 'qualifiers') return { [place]: after };
  return { qualifiers: draft.qualifiers?.map((pair) => (pair[0] === FREE_KEY ? [FREE_KEY, after] : pair)) };
}

export function asText({ scheme, type, namespace, name, version, qualifiers, subpath }: Draft): string {
  const after = (separator: string, text?: string): string => (text === undefined ? '' : separator + text);
  const query = qualifiers?.map((pair) => pair.join('=')).join('&');
  const path = type + after('/', namespace) + after('/', name) + after('@', version);
  return scheme + path + after('?', query) + after('#', subpath);
}

export function asComponents({ type, namespace, name, version, qualifiers, subpath }: Draft): JsonObject {
  const values = qualifiers && Object.fromEntries(qualifiers.map(([key, value = '']) => [key, value]));
  const components = Object.entries({ type, namespace, name, version, qualifiers: values, subpath });
  return Object.fromEntries(components.filter(([, value]) => value !== undefined)) as JsonObject;
}
