import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, type PackageUrlComponents, PurlError, parse } from '../src/index.js';
import { REGISTERED_TYPES } from '../src/reference/registered-types.js';

const RUNS = { seed: 427, numRuns: 3000 };
const CANONICAL = /^pkg:[a-z][a-z0-9.-]*\/(?:[A-Za-z0-9._~:/@?=&#-]|%[0-9A-F]{2})+$/;

const type = fc.constantFrom(...REGISTERED_TYPES.keys(), 'constructor', 'GIT', 'Npm');
const awkward = fc.constantFrom(
  ...'aZ0_.:/@?=&#%+ \u03a3\u0130\u00df',
  '..',
  '%2F',
  '%2e',
  '%25',
  '?k=',
  '&uuid=',
);
const character = fc.string({ unit: 'binary', minLength: 1, maxLength: 1 });
const text = fc.string({ unit: fc.oneof({ arbitrary: awkward, weight: 4 }, character), maxLength: 8 });
const key = fc.constantFrom('a', 'a.b', 'Os', 'constructor', 'uuid', 'tag_id', 'repository_url');
const components = fc.record({
  type,
  namespace: fc.option(text, { freq: 2 }),
  name: text,
  version: fc.option(text),
  qualifiers: fc.option(fc.dictionary(key, text)),
  subpath: fc.option(text),
});

function unlessRejected<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof PurlError) return undefined;
    throw error;
  }
}

function segments(path: string | null, dropped: string[]): string | null {
  const kept = (path ?? '').split('/').filter((segment) => !dropped.includes(segment));
  return kept.join('/') || null;
}

test('parse returns what build was given, less what is insignificant', () => {
  const property = fc.property(components, (given) => {
    const name = given.name.replace(/^\/+|\/+$/g, '');
    fc.pre(name !== '');
    const pairs = Object.entries(given.qualifiers ?? {}).filter(([, value]) => value !== '');
    expect(parse(build({ ...given, type: 'generic' }))).toEqual({
      type: 'generic',
      namespace: segments(given.namespace, ['']),
      name,
      version: given.version || null,
      qualifiers: pairs.length > 0 ? Object.fromEntries(pairs.map(([k, v]) => [k.toLowerCase(), v])) : null,
      subpath: segments(given.subpath, ['', '.', '..']),
    });
  });
  fc.assert(property, RUNS);
});

test('whatever build writes is canonical, for every type', () => {
  const property = fc.property(components, (given) => {
    const built = unlessRejected(() => build(given));
    fc.pre(built !== undefined);
    expect(built).toMatch(CANONICAL);
    expect(build(parse(built))).toBe(built);
  });
  fc.assert(property, RUNS);
});

test('whatever parse returns is normalised, for every type', () => {
  const property = fc.property(type, fc.array(text, { minLength: 1, maxLength: 3 }), (typeName, parts) => {
    const parsed = unlessRejected(() => parse(`pkg:${typeName}/${parts.join('/')}`));
    fc.pre(parsed !== undefined);
    expect(parse(build(parsed))).toEqual(parsed);
  });
  fc.assert(property, RUNS);
});

test('no argument causes any error but a PurlError', () => {
  const field = fc.constantFrom('type', 'namespace', 'name', 'version', 'qualifiers', 'subpath');
  const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true });
  const property = fc.property(field, anything, (name, value) => {
    unlessRejected(() => parse(value as string));
    unlessRejected(() => build(value as PackageUrlComponents));
    unlessRejected(() => build({ type: 'generic', name: 'box', [name]: value }));
  });
  fc.assert(property, { ...RUNS, numRuns: 500 });
});
