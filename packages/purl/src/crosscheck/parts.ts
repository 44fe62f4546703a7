import { isJsonObject, type Json, type JsonObject, type Sample } from '@conformkit/core';
import { asComponents, asText, type InputParts } from '../generators/model/input.js';
import type { Op, TextComponent } from '../generators/model/purl.js';

/** An input cut at its separators. Joining the parts gives the same input again, however malformed it is. */
export interface Parts extends InputParts {
  op: Op;
  /** The components that `build` is given as `null`. */
  nulls: readonly string[];
}

/** One text of an input, as it is written there. */
export interface Slot {
  component: TextComponent;
  text: string;
  with(text: string): Parts;
}

function cut(text: string, at: number): [string] | [string, string] {
  return at === -1 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function partsOfPath(path: string): Pick<InputParts, 'namespace' | 'name' | 'version'> {
  const isOnlyScope = /^@[^@/]+\/[^@]+$/.test(path);
  const [names, version] = cut(path, isOnlyScope ? -1 : path.lastIndexOf('@'));
  // Slashes at the end stay with the name.
  const [first, second] = cut(names, names.replace(/(?<!\/)\/+$/, '').lastIndexOf('/'));
  return second === undefined ? { name: first, version } : { namespace: first, name: second, version };
}

function partsOfText(text: string): InputParts {
  const [beforeSubpath, subpath] = cut(text, text.lastIndexOf('#'));
  const [beforeQuery, query] = cut(beforeSubpath, beforeSubpath.lastIndexOf('?'));
  const scheme = /^(?:[^:/@]*:|pkg%3A|pkg(?=\/))\/*/i.exec(beforeQuery)?.[0] ?? '';
  const rest = beforeQuery.slice(scheme.length);
  const [type, path] = cut(rest, rest.indexOf('/'));
  const qualifiers = query === '' ? [] : query?.split('&').map((pair) => cut(pair, pair.indexOf('=')));
  return { scheme, type, ...(path === undefined ? {} : partsOfPath(path)), qualifiers, subpath };
}

const textOf = (value: Json | undefined): string | undefined =>
  typeof value === 'string' ? value : undefined;

function partsOfComponents({ type, namespace, name, version, qualifiers, subpath }: JsonObject): InputParts {
  return {
    scheme: 'pkg:',
    type: textOf(type) ?? '',
    namespace: textOf(namespace),
    name: textOf(name),
    version: textOf(version),
    qualifiers: isJsonObject(qualifiers)
      ? Object.entries(qualifiers).map(([key, value]) => (typeof value === 'string' ? [key, value] : [key]))
      : undefined,
    subpath: textOf(subpath),
  };
}

export function partsOf({ op, input }: Sample): Parts {
  if (!isJsonObject(input)) return { op: op as Op, nulls: [], ...partsOfText(String(input)) };
  const nulls = Object.keys(input).filter((component) => input[component] === null);
  return { op: 'build', nulls, ...partsOfComponents(input) };
}

export function sampleOf(parts: Parts): Sample {
  const { op, nulls, qualifiers } = parts;
  if (op !== 'build') return { op, input: asText(parts) };
  const input = asComponents(parts);
  if (qualifiers)
    input.qualifiers = Object.fromEntries(qualifiers.map(([key, value = null]) => [key, value]));
  for (const component of nulls) input[component] ??= null;
  return { op, input };
}

export function slotsOf(parts: Parts): Slot[] {
  const slots: Slot[] = [];
  for (const component of ['namespace', 'name', 'version', 'subpath'] as const) {
    const text = parts[component];
    if (text !== undefined)
      slots.push({ component, text, with: (other) => ({ ...parts, [component]: other }) });
  }
  const { qualifiers = [] } = parts;
  for (const [index, [key, text]] of qualifiers.entries()) {
    const replaced = (other: string): Parts => ({
      ...parts,
      qualifiers: qualifiers.with(index, [key, other]),
    });
    if (text !== undefined) slots.push({ component: 'qualifiers', text, with: replaced });
  }
  return slots;
}

export function withKey(parts: Parts, from: string, to: string): Parts {
  const qualifiers = parts.qualifiers?.map((pair) => {
    if (pair[0] !== from) return pair;
    return pair[1] === undefined ? ([to] as const) : ([to, pair[1]] as const);
  });
  return { ...parts, qualifiers };
}

/** The characters of a text, where the escapes of one character stay together. */
export function charactersOf(op: Op, text: string): string[] {
  if (op === 'build') return [...text];
  return text.match(/%[c-f][\da-f](?:%[89ab][\da-f])+|%[\da-f]{2}|./gisu) ?? [];
}

/** What a text stands for. Nothing, if its escapes are broken. */
export function decoded(op: Op, text: string): string | undefined {
  try {
    return op === 'build' ? text : decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
