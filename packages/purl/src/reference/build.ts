import { type PurlComponent, quote, wrongArgument } from './error.js';
import { addQualifier, normaliseName, normalisePath, normaliseType } from './general-rules.js';
import type { PackageUrl, PackageUrlComponents } from './package-url.js';
import { encode, requireUnicode } from './percent-encoding.js';
import { REGISTERED_TYPES, type TypeRules } from './registered-types.js';
import { applyTypeRules } from './type-rules.js';

/**
 * Writes components as a canonical Package URL. The argument is left unchanged.
 *
 * @example build({ type: 'npm', namespace: '@acme', name: 'widget' }) // 'pkg:npm/%40acme/widget'
 * @throws {PurlError} If a component is missing or invalid, or breaks a rule of the registered type.
 */
export function build(components: PackageUrlComponents): string {
  return buildWith(REGISTERED_TYPES, components);
}

/** Builds with the given rules for each type. */
export function buildWith(types: ReadonlyMap<string, TypeRules>, components: PackageUrlComponents): string {
  const purl = readComponents(components);
  const rules = types.get(purl.type);
  if (rules) applyTypeRules(purl, rules);

  let text = `pkg:${purl.type}/`;
  if (purl.namespace !== null) text += `${encodePath(purl.namespace)}/`;
  text += rules?.name?.isPath ? encodePath(purl.name) : encode(purl.name);
  if (purl.version !== null) text += `@${encode(purl.version)}`;
  if (purl.qualifiers !== null) text += `?${encodeQualifiers(purl.qualifiers)}`;
  if (purl.subpath !== null) text += `#${encodePath(purl.subpath)}`;
  return text;
}

function readComponents(components: unknown): PackageUrl {
  if (!isRecord(components)) {
    throw wrongArgument('purl', 'an object such as { type: "generic", name: "name" }', components);
  }
  return {
    type: normaliseType(readText('type', components.type)),
    namespace: normalisePath('namespace', readText('namespace', components.namespace)) || null,
    name: normaliseName(readText('name', components.name)),
    version: readText('version', components.version) || null,
    qualifiers: readQualifiers(components.qualifiers),
    subpath: normalisePath('subpath', readText('subpath', components.subpath)) || null,
  };
}

function readQualifiers(given: unknown): Record<string, string> | null {
  if (given === undefined || given === null || given === '') return null;
  if (!isRecord(given)) throw wrongArgument('qualifiers', 'an object such as { arch: "arm64" }', given);
  let qualifiers: Record<string, string> | null = null;
  for (const [key, givenValue] of Object.entries(given)) {
    const value = readText('qualifiers', givenValue, key);
    if (value === '') continue;
    qualifiers ??= {};
    addQualifier(qualifiers, key, value);
  }
  return qualifiers;
}

function readText(component: PurlComponent, value: unknown, key?: string): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'string') {
    const expected = key === undefined ? 'a string' : `a string for the key ${quote(key)}`;
    throw wrongArgument(component, expected, value);
  }
  requireUnicode(component, value);
  return value;
}

// A Map or URLSearchParams has no own entries, so accepting any object would lose its contents silently.
function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function encodePath(path: string): string {
  return path.split('/').map(encode).join('/');
}

function encodeQualifiers(qualifiers: Record<string, string>): string {
  return Object.entries(qualifiers)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${key}=${encode(value)}`)
    .join('&');
}
