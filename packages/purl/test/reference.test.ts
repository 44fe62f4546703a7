import { describe, expect, test } from 'vitest';
import { build, type PackageUrlComponents, PurlError, parse } from '../src/index.js';

const ABSENT = { namespace: null, version: null, qualifiers: null, subpath: null };
const BOX = { type: 'generic', name: 'box' };

function rejection(action: () => unknown): PurlError {
  try {
    action();
  } catch (error) {
    if (error instanceof PurlError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}

describe('parse', () => {
  test('gives all six components, decoded', () => {
    expect(parse('pkg:generic/a%20b/c/box%3F@1%2B2?k=x%26y&os=linux#d%23/e')).toStrictEqual({
      type: 'generic',
      namespace: 'a b/c',
      name: 'box?',
      version: '1+2',
      qualifiers: { k: 'x&y', os: 'linux' },
      subpath: 'd#/e',
    });
  });

  test.each([
    'pkg:generic/box',
    'PKG:Generic/box',
    'pkg:///generic/box',
    'pkg:generic///box//',
    'pkg:generic/%2Fbox%2f',
    'pkg:generic/%62ox',
    'pkg:generic/box/@?#',
    'pkg:generic/box?k=&&flag',
    'pkg:generic/box#/./..//%2E%2e/',
  ])('finds only a type and a name in %s', (text) => {
    expect(parse(text)).toStrictEqual({ ...ABSENT, ...BOX });
  });

  test.each([
    ['a plus is not a space', 'pkg:generic/a+b', { name: 'a+b' }],
    ['escapes are decoded once', 'pkg:generic/%252F/%2541', { namespace: '%2F', name: '%41' }],
    ['a byte order mark is data', 'pkg:generic/%EF%BB%BFa', { name: '\ufeffa' }],
    ['unencoded text stands for itself', 'pkg:generic/caf\u00e9 noir', { name: 'caf\u00e9 noir' }],
    ['the last @ starts the version', 'pkg:generic/a@b@1/2', { name: 'a@b', version: '1/2' }],
    ['the last ? starts the qualifiers', 'pkg:generic/a?b?k=v', { name: 'a?b', qualifiers: { k: 'v' } }],
    ['the last # starts the subpath', 'pkg:generic/a#b#c', { name: 'a#b', subpath: 'c' }],
    ['a subpath hides ? and @', 'pkg:generic/a#b?k=v@1', { name: 'a', subpath: 'b?k=v@1' }],
    ['a value hides = @ and /', 'pkg:generic/a?k=b=c@d/e', { name: 'a', qualifiers: { k: 'b=c@d/e' } }],
    ['keys are lowercased', 'pkg:generic/a?OS=Linux', { name: 'a', qualifiers: { os: 'Linux' } }],
    ['an empty value is no duplicate', 'pkg:generic/a?k=&k=v', { name: 'a', qualifiers: { k: 'v' } }],
    ['a namespace keeps dot segments', 'pkg:generic/..//./a', { namespace: '../.', name: 'a' }],
    ['a subpath drops them unresolved', 'pkg:generic/a#b/../.../.c', { name: 'a', subpath: 'b/.../.c' }],
  ])('%s', (_, text, components) => {
    expect(parse(text)).toStrictEqual({ ...ABSENT, type: 'generic', ...components });
  });

  test.each([
    ['', 'scheme', 'scheme-required'],
    [' pkg:generic/box', 'scheme', 'scheme-required'],
    ['p\u212ag:generic/box', 'scheme', 'scheme-required'],
    ['https://example.com/box', 'scheme', 'scheme-required'],
    ['pkg://', 'type', 'type-required'],
    ['pkg:?k=a/b', 'type', 'type-required'],
    ['pkg:9p/box', 'type', 'type-characters'],
    ['pkg:c++/box', 'type', 'type-characters'],
    ['pkg:%61/box', 'type', 'type-characters'],
    ['pkg:\u212a/box', 'type', 'type-characters'],
    ['pkg:generic', 'name', 'name-required'],
    ['pkg:generic#a/b', 'name', 'name-required'],
    ['pkg:generic/@1', 'name', 'name-required'],
    ['pkg:generic/%2F', 'name', 'name-required'],
    ['pkg:generic/a%2fb/box', 'namespace', 'slash-in-segment'],
    ['pkg:generic/box#a%2Fb', 'subpath', 'slash-in-segment'],
    ['pkg:generic/box?k=1&K=1', 'qualifiers', 'qualifier-key-duplicate'],
    ['pkg:generic/box?=v', 'qualifiers', 'qualifier-key-characters'],
    ['pkg:generic/box?1k=v', 'qualifiers', 'qualifier-key-characters'],
    ['pkg:generic/box?%6B=v', 'qualifiers', 'qualifier-key-characters'],
    ['pkg:generic/box?\u212a=v', 'qualifiers', 'qualifier-key-characters'],
    ['pkg:generic/box?__proto__=v', 'qualifiers', 'qualifier-key-characters'],
  ])('rejects %j', (text, component, rule) => {
    expect(rejection(() => parse(text))).toMatchObject({ component, rule });
  });

  describe.each([
    ['namespace', 'pkg:generic/*/box'],
    ['name', 'pkg:generic/*'],
    ['version', 'pkg:generic/box@*'],
    ['qualifiers', 'pkg:generic/box?k=*'],
    ['subpath', 'pkg:generic/box#*'],
  ])('in the %s', (component, template) => {
    test.each([
      ['%', 'percent-encoding'],
      ['%4', 'percent-encoding'],
      ['%4G', 'percent-encoding'],
      ['%E9', 'utf8-encoding'],
      ['%C0%AF', 'utf8-encoding'],
      ['%ED%A0%80', 'utf8-encoding'],
      ['%F4%90%80%80', 'utf8-encoding'],
      ['\ud83d', 'lone-surrogate'],
    ])('rejects %j', (text, rule) => {
      expect(rejection(() => parse(template.replace('*', text)))).toMatchObject({ component, rule });
    });
  });

  test.each([[undefined], [null], [7], [{}], [Symbol('purl')]])('rejects the argument %s', (value) => {
    expect(rejection(() => parse(value as string))).toMatchObject({
      component: 'purl',
      rule: 'argument-type',
    });
  });

  test('reads a million separators without slowing down', () => {
    for (const separator of '/@?#') {
      expect(parse(`pkg:generic/a${separator.repeat(1e6)}b`).type).toBe('generic');
    }
    expect(parse(`pkg:generic/a?${'&'.repeat(1e6)}k=v`).qualifiers).toEqual({ k: 'v' });
  });
});

describe('build', () => {
  test.each([
    ['Az09.-_~:', 'Az09.-_~:'],
    ['@?=&#', '%40%3F%3D%26%23'],
    ["!'()*", '%21%27%28%29%2A'],
    [' +,;$', '%20%2B%2C%3B%24'],
    ['%3A', '%253A'],
    ['\0\n\x7f', '%00%0A%7F'],
    ['\u00e9\u20ac\u{1f4e6}', '%C3%A9%E2%82%AC%F0%9F%93%A6'],
  ])('writes %j as %s in every component', (text, encoded) => {
    const components = { namespace: text, name: text, version: text, qualifiers: { k: text }, subpath: text };
    expect(build({ type: 'generic', ...components })).toBe(
      'pkg:generic/*/*@*?k=*#*'.replaceAll('*', encoded),
    );
  });

  test('keeps a slash unencoded only between segments', () => {
    const components = { namespace: '/a//b/', name: '/c/d/', version: '1/2', subpath: '/e/./../f/' };
    expect(build({ type: 'generic', ...components, qualifiers: { k: '/' } })).toBe(
      'pkg:generic/a/b/c%2Fd@1%2F2?k=%2F#e/f',
    );
  });

  test('sorts qualifiers by lowercased key, in ASCII order', () => {
    const qualifiers = { Z: 'v', a_b: 'v', a1: 'v', 'a.b': 'v', 'a-b': 'v', a: 'v' };
    expect(build({ ...BOX, qualifiers })).toBe('pkg:generic/box?a=v&a-b=v&a.b=v&a1=v&a_b=v&z=v');
  });

  test.each([[undefined], [null], ['']])('takes %j for absent', (nothing) => {
    const components = { ...BOX, namespace: nothing, version: nothing, subpath: nothing };
    expect(build({ ...components, qualifiers: nothing as null })).toBe('pkg:generic/box');
    expect(build({ ...components, qualifiers: { k: nothing } })).toBe('pkg:generic/box');
  });

  test('leaves its argument alone', () => {
    const qualifiers = Object.freeze({ TAG_ID: 'ABCDEF01-2345-6789-ABCD-EF0123456789' });
    expect(() => build(Object.freeze({ type: 'SWID', name: '/box/', qualifiers }))).not.toThrow();
  });

  test.each<[unknown, string, string]>([
    [null, 'purl', 'argument-type'],
    ['pkg:generic/box', 'purl', 'argument-type'],
    [[], 'purl', 'argument-type'],
    [{ name: 'box' }, 'type', 'type-required'],
    [{ ...BOX, type: 'a_b' }, 'type', 'type-characters'],
    [{ ...BOX, type: true }, 'type', 'argument-type'],
    [{ ...BOX, namespace: ['a'] }, 'namespace', 'argument-type'],
    [{ ...BOX, name: '//' }, 'name', 'name-required'],
    [{ ...BOX, name: '\udc00' }, 'name', 'lone-surrogate'],
    [{ ...BOX, version: 0 }, 'version', 'argument-type'],
    [{ ...BOX, subpath: Object.create(null) }, 'subpath', 'argument-type'],
    [{ ...BOX, qualifiers: 'k=v' }, 'qualifiers', 'argument-type'],
    [{ ...BOX, qualifiers: new Map([['k', 'v']]) }, 'qualifiers', 'argument-type'],
    [{ ...BOX, qualifiers: { k: 1 } }, 'qualifiers', 'argument-type'],
    [{ ...BOX, qualifiers: { k: '\ud800' } }, 'qualifiers', 'lone-surrogate'],
    [{ ...BOX, qualifiers: { k: '1', K: '2' } }, 'qualifiers', 'qualifier-key-duplicate'],
    [{ ...BOX, qualifiers: JSON.parse('{"__proto__":"v"}') }, 'qualifiers', 'qualifier-key-characters'],
  ])('rejects %j', (components, component, rule) => {
    expect(rejection(() => build(components as PackageUrlComponents))).toMatchObject({ component, rule });
  });
});

test('names that every object inherits are plain data', () => {
  const text = 'pkg:constructor/box?constructor=v';
  expect(Object.entries(parse(text).qualifiers ?? {})).toEqual([['constructor', 'v']]);
  expect(build(parse(text))).toBe(text);
});

describe('a message', () => {
  test('gives the component, the value, what is valid and the source of the rule', () => {
    expect(String(rejection(() => parse('pkg:generic/box@5%')))).toBe(
      'PurlError: Invalid version: "5%" has a "%" without two hex digits after it; write a percent sign as "%25" (ECMA-427 5.4).',
    );
    expect(rejection(() => parse('pkg:maven/widget')).message).toBe(
      'Invalid namespace: "widget" has none; this type needs one, as in "pkg:maven/namespace/name" (maven type definition).',
    );
  });

  test('stays short and printable', () => {
    const { message } = rejection(() => parse(`\x1b[2J\x9b\u202e\n${'x'.repeat(10_000)}`));
    expect(message).toMatch(/^[ -~]{1,250}$/);
  });
});
