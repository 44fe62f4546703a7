import { quote, violation, wrongArgument } from './error.js';
import {
  addQualifier,
  normaliseName,
  normalisePath,
  normaliseType,
  skipSlashes,
  skipSlashesBack,
} from './general-rules.js';
import type { PackageUrl } from './package-url.js';
import { decode } from './percent-encoding.js';
import { REGISTERED_TYPES, type TypeRules } from './registered-types.js';
import { applyTypeRules } from './type-rules.js';

const SCHEME = /^pkg:/i;
const ENCODED_SLASH = /%2F/i;
const SCOPE_AND_NAME = /^@[^/]+\/+[^/]/;

/**
 * Splits a Package URL into its decoded, normalised components.
 *
 * @example parse('pkg:npm/%40acme/widget@1.2.0').namespace // '@acme'
 * @throws {PurlError} If the text is not a Package URL, or breaks a rule of its registered type.
 */
export function parse(text: string): PackageUrl {
  return parseWith(REGISTERED_TYPES, text);
}

/** Parses with the given rules for each type. */
export function parseWith(types: ReadonlyMap<string, TypeRules>, text: string): PackageUrl {
  if (typeof text !== 'string') throw wrongArgument('purl', 'a string such as "pkg:generic/name"', text);
  if (!SCHEME.test(text)) {
    throw violation('scheme', 'scheme-required', `${quote(text)} must start with "pkg:"`);
  }

  const subpathAt = lastSeparator(text, '#', text.length);
  const qualifiersAt = lastSeparator(text, '?', subpathAt);
  const typeStart = skipSlashes(text, 'pkg:'.length);
  const slash = text.indexOf('/', typeStart);
  const typeEnd = slash === -1 ? qualifiersAt : Math.min(slash, qualifiersAt);
  const type = normaliseType(text.slice(typeStart, typeEnd));
  const rules = types.get(type);

  const path = text.slice(skipSlashes(text, typeEnd), qualifiersAt);
  const versionAt = versionSeparator(path, rules);
  const nameEnd = skipSlashesBack(path, versionAt);
  const nameStart = namespaceSeparator(path, nameEnd, rules) + 1;

  const purl: PackageUrl = {
    type,
    namespace: nameStart === 0 ? null : parsePath('namespace', path.slice(0, nameStart - 1)),
    name: normaliseName(decode('name', path.slice(nameStart, nameEnd))),
    version: versionAt + 1 < path.length ? decode('version', path.slice(versionAt + 1)) : null,
    qualifiers: qualifiersAt < subpathAt ? parseQualifiers(text.slice(qualifiersAt + 1, subpathAt)) : null,
    subpath: subpathAt < text.length ? parsePath('subpath', text.slice(subpathAt + 1)) : null,
  };
  if (rules) applyTypeRules(purl, rules);
  return purl;
}

/** The index of the last `separator` before `end`, or `end` if there is none. */
function lastSeparator(text: string, separator: string, end: number): number {
  // Searching forwards is faster in V8 than lastIndexOf.
  let last = end;
  for (let at = text.indexOf(separator); at !== -1 && at < end; at = text.indexOf(separator, at + 1))
    last = at;
  return last;
}

function versionSeparator(path: string, rules: TypeRules | undefined): number {
  const at = lastSeparator(path, '@', path.length);
  return at === 0 && rules?.namespace?.scoped && SCOPE_AND_NAME.test(path) ? path.length : at;
}

function namespaceSeparator(path: string, nameEnd: number, rules: TypeRules | undefined): number {
  const slash = rules?.name?.isPath ? path.indexOf('/') : lastSeparator(path, '/', nameEnd);
  return slash < nameEnd ? slash : -1;
}

function parsePath(component: 'namespace' | 'subpath', path: string): string | null {
  const decoded = decode(component, path);
  if (decoded.length !== path.length && ENCODED_SLASH.test(path)) {
    const problem = `${quote(path)} has an encoded slash inside a segment; separate segments with a plain "/"`;
    throw violation(component, 'slash-in-segment', problem);
  }
  return normalisePath(component, decoded) || null;
}

function parseQualifiers(text: string): Record<string, string> | null {
  let qualifiers: Record<string, string> | null = null;
  // Scanning avoids split, which would be the slowest step for the usual one or two pairs.
  for (let start = 0; start < text.length; ) {
    const ampersand = text.indexOf('&', start);
    const pair = text.slice(start, ampersand === -1 ? text.length : ampersand);
    start += pair.length + 1;
    const equals = pair.indexOf('=');
    if (equals === -1 || equals === pair.length - 1) continue;
    qualifiers ??= {};
    addQualifier(qualifiers, pair.slice(0, equals), decode('qualifiers', pair.slice(equals + 1)));
  }
  return qualifiers;
}
