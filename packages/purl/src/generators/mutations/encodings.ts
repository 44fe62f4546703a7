import { percentEncode } from '../model/input.js';
import { TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import { lenient, rewriting } from './lenient.js';
import type { Mutation } from './mutation.js';

const ENCODING = { specRef: 'ECMA-427 5.4 Character encoding' };

/** Characters that the parsing guide reads as data even when they are not encoded. */
const HARMLESS: Record<TextComponent, string> = {
  namespace: '+!é ',
  name: '+!é &',
  version: '+!é ',
  qualifiers: '+!é ,;=@',
  subpath: '+!é ?@',
};

/** Escapes every character but the slashes between segments. */
export const fullyEscaped = (text: string): string =>
  text.replace(/%..|[\w.~:-]/g, (match) => (match.length > 1 ? match : percentEncode(match)));

/** Decodes the characters wherever they are, except a space at either end, which a URL parser may trim. */
function unescaping(at: TextComponent, characters: string): Mutation['change'] {
  const escapes = [...characters].map((one) => (one === ' ' ? '(?<=[a-z])%20(?=[a-z])' : percentEncode(one)));
  const pattern = new RegExp(escapes.join('|'), 'g');
  return rewriting(at, (text) => text.replace(pattern, decodeURIComponent));
}

function encodings(at: TextComponent): Mutation[] {
  const lowercaseHex = rewriting(at, (text) => text.replace(/%../g, (triplet) => triplet.toLowerCase()));
  return [
    lenient(at, ['lowercase-hex'], `lowercase hex digits in the ${at}`, lowercaseHex, {
      ...ENCODING,
      verdict: 'accept',
      onText: '^é',
    }),
    lenient(at, ['needless-escape'], `needless escapes in the ${at}`, rewriting(at, fullyEscaped), {
      ...ENCODING,
      onText: 'a:b~c',
    }),
    ...[...HARMLESS[at]].map((one) =>
      lenient(at, ['unescaped'], `an unencoded character in the ${at}`, unescaping(at, HARMLESS[at]), {
        ...ENCODING,
        onText: `a${one}a${one}`,
      }),
    ),
  ];
}

/**
 * The parsing guide splits at the last "@" and the last "#", so an earlier one that is not encoded is data.
 * It says the same of "?", but RFC 3986 starts the query at the first and allows more, so that is left out.
 */
function earlySeparator(at: TextComponent, separator: string, before: 'version' | 'subpath'): Mutation {
  const unescaped = unescaping(at, separator);
  return lenient(
    at,
    ['unescaped', 'early-separator', `before-${before}`],
    `an unencoded "${separator}" in the ${at}, before the ${before}`,
    (parts, purl, op) => (parts[before] ? unescaped(parts, purl, op) : undefined),
    { ...ENCODING, onText: `a${separator}a` },
  );
}

/** Required official cases parse these two, though the standard asks for an escape. */
const REQUIRED_UPSTREAM: readonly Mutation[] = [
  lenient(
    'qualifiers',
    ['unescaped', 'unescaped-slash'],
    'unencoded slashes in a qualifier value',
    unescaping('qualifiers', '/'),
    { verdict: 'accept', onText: 'https://example.com/a/', specRef: 'purl-spec bazel-test.json#1' },
  ),
  lenient(
    'subpath',
    ['unescaped', 'unescaped-plus'],
    'an unencoded "+" in the subpath',
    rewriting('subpath', (path) => path.replace(/(?<=\w)%2B(?=\w)/g, '+')),
    { verdict: 'accept', onText: 'p+q', specRef: 'purl-spec cocoapods-test.json#9' },
  ),
];

/** Other ways to encode the same text. */
export const ENCODINGS: readonly Mutation[] = [
  ...TEXT_COMPONENTS.flatMap(encodings),
  ...REQUIRED_UPSTREAM,
  earlySeparator('namespace', '@', 'version'),
  earlySeparator('name', '@', 'version'),
  earlySeparator('name', '#', 'subpath'),
  earlySeparator('qualifiers', '#', 'subpath'),
];
