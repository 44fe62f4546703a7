import { quote, violation } from './error.js';

// Both are tested before lowercasing, which would turn the Kelvin sign into an ASCII "k".
const TYPE = /^[A-Za-z][A-Za-z0-9.-]*$/;
const QUALIFIER_KEY = /^[A-Za-z][A-Za-z0-9._-]*$/;

const EMPTY_SEGMENT = /(?:^|\/)(?:\/|$)/;
const EMPTY_OR_DOT_SEGMENT = /(?:^|\/)\.{0,2}(?:\/|$)/;
const SLASH = 0x2f;

/** Checks a type and lowercases it. */
export function normaliseType(type: string): string {
  if (TYPE.test(type)) return type.toLowerCase();
  if (type === '')
    throw violation('type', 'type-required', 'it is missing; give one such as "npm" or "generic"');
  const problem = `${quote(type)} must be an ASCII letter followed by ASCII letters, digits, "." or "-"`;
  throw violation('type', 'type-characters', problem);
}

/** Drops the slashes around a decoded name, and checks that something is left. */
export function normaliseName(name: string): string {
  const start = skipSlashes(name, 0);
  if (start < name.length) return name.slice(start, skipSlashesBack(name, name.length));
  const problem = name === '' ? 'it is missing' : `${quote(name)} is nothing but slashes`;
  throw violation('name', 'name-required', `${problem}; every PURL has one, as in "pkg:generic/name"`);
}

/** Drops the empty segments of a decoded path and, in a subpath, the dot segments too. */
export function normalisePath(component: 'namespace' | 'name' | 'subpath', path: string): string {
  const insignificant = component === 'subpath' ? EMPTY_OR_DOT_SEGMENT : EMPTY_SEGMENT;
  if (!insignificant.test(path)) return path;
  return path
    .split('/')
    .filter((segment) => !insignificant.test(segment))
    .join('/');
}

/** Stores a non-empty value under its checked, lowercased key. */
export function addQualifier(qualifiers: Record<string, string>, key: string, value: string): void {
  if (!QUALIFIER_KEY.test(key)) {
    const problem = `the key ${quote(key)} must be an ASCII letter followed by ASCII letters, digits, ".", "-" or "_"`;
    throw violation('qualifiers', 'qualifier-key-characters', problem);
  }
  const lowercase = key.toLowerCase();
  if (Object.hasOwn(qualifiers, lowercase)) {
    const problem = `the key ${quote(key)} is repeated; give each key once, whatever its case`;
    throw violation('qualifiers', 'qualifier-key-duplicate', problem);
  }
  // No valid key starts with "_", so this never assigns to `__proto__`.
  qualifiers[lowercase] = value;
}

/** The index just after the run of slashes that starts at `start`. */
export function skipSlashes(text: string, start: number): number {
  let index = start;
  while (index < text.length && text.charCodeAt(index) === SLASH) index++;
  return index;
}

/** The index at which the run of slashes that ends at `end` starts. */
export function skipSlashesBack(text: string, end: number): number {
  let index = end;
  while (index > 0 && text.charCodeAt(index - 1) === SLASH) index--;
  return index;
}
