import { type InputParts, rewritten } from '../model/input.js';
import { TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import type { Mutation } from './mutation.js';

/** Invalid texts, each with the traits that set it apart. The one without a trait represents the whole rule. */
type Variants = readonly (readonly [text: string, ...traits: string[]])[];

const STRINGS_ONLY = { ops: ['parse', 'roundtrip'] } as const;

function flaws(
  at: Mutation['at'],
  rule: string,
  description: string,
  variants: Variants,
  changeFor: (text: string) => Mutation['change'],
  overrides?: Partial<Mutation>,
): Mutation[] {
  return variants.map(([text, ...traits]) => ({
    at,
    traits: [rule, ...traits],
    description,
    verdict: 'reject',
    change: changeFor(text),
    ...overrides,
  }));
}

const SCHEMES: Variants = [
  ['urn:'],
  ['', 'missing'],
  [':', 'missing', 'colon'],
  ['pk:', 'cut-short'],
  ['pkgs:', 'suffix'],
  ['xpkg:', 'prefix'],
  ['https://', 'web-scheme'],
  ['pkg/', 'no-colon'],
  ['pkg%3A', 'no-colon', 'escaped'],
];

/** Invalid both as a type and as a qualifier key. */
const IDENTIFIERS: Variants = [
  ['x$y'],
  ['x+y', 'plus'],
  ['x y', 'white-space'],
  ['x,y', 'comma'],
  ['x:y', 'colon'],
  ['x~y', 'tilde'],
  ['x@y', 'at-sign'],
  [' xy', 'white-space', 'first-character'],
  ['xy ', 'white-space', 'last-character'],
  ['x^y', 'between-cases'],
  ['x[y', 'between-cases', 'square-bracket'],
  ['xy*', 'last-character'],
  ['xy\n', 'last-character', 'line-break'],
  ['x%79', 'escaped'],
  ['xé', 'non-ascii'],
  ['x٣', 'non-ascii', 'digit'],
  ['.x', 'first-character'],
  ['-x', 'first-character', 'dash'],
  ['1x', 'first-character', 'digit'],
];

const KEYS: Variants = [
  ...IDENTIFIERS,
  ['_x', 'first-character', 'underscore'],
  ['x/y', 'slash'],
  ['', 'missing'],
];

const BROKEN_ESCAPES: Variants = [
  ['%zz'],
  ['%', 'cut-short'],
  ['%4', 'cut-short', 'one-digit'],
  ['%4z', 'one-digit'],
  ['%z4', 'second-digit'],
  ['%+4', 'plus'],
  ['%u00E9', 'utf-16'],
];

const NOT_UTF8: Variants = [
  ['%FF'],
  ['%E9z', 'latin-1'],
  ['%A9', 'continuation-byte'],
  ['%E8%AA', 'cut-short'],
  ['%C1%81', 'overlong'],
  ['%ED%A0%80', 'surrogate'],
  ['%F4%90%80%80', 'beyond-unicode'],
];

const appending = (component: TextComponent) => (ending: string) => (parts: InputParts) =>
  rewritten(parts, component, (text) => text + ending);

function brokenEncodings(at: TextComponent): Mutation[] {
  const overrides = { ...STRINGS_ONLY, specRef: 'ECMA-427 5.4 Character encoding' };
  return [
    ...flaws(
      at,
      'malformed-escape',
      `a malformed escape in the ${at}`,
      BROKEN_ESCAPES,
      appending(at),
      overrides,
    ),
    ...flaws(at, 'not-utf-8', `escapes that are not UTF-8 in the ${at}`, NOT_UTF8, appending(at), overrides),
  ];
}

const EARLIER_KEY = 'a0';

/** Gives a qualifier a second value. Another qualifier may come between the two, or before both. */
function duplicateKey(
  spell: (key: string) => string,
  traits: string[],
  overrides?: Partial<Mutation>,
): Mutation[] {
  const adding =
    (between: string): Mutation['change'] =>
    ({ qualifiers: [first, ...rest] = [] }) => {
      if (!first || first[1] === '2') return undefined;
      const second = [spell(first[0]), '2'] as const;
      if (between === EARLIER_KEY) return { qualifiers: [[between, 'b'], first, ...rest, second] };
      return { qualifiers: between ? [first, ...rest, [between, 'b'], second] : [first, second, ...rest] };
    };
  const variants: Variants = [
    ['', ...traits],
    ['m', ...traits, 'apart'],
    [EARLIER_KEY, ...traits, 'later-key'],
  ];
  return flaws(
    'qualifiers',
    'duplicate-key',
    'one qualifier key with two values',
    variants,
    adding,
    overrides,
  );
}

/** The key comes second, so among several qualifiers it is neither the first nor the last. */
const addingKey =
  (key: string): Mutation['change'] =>
  ({ qualifiers = [] }) => ({ qualifiers: qualifiers.toSpliced(1, 0, [key, 'b']) });

/** Single mistakes that make a PURL of any type invalid. */
export const FLAWS: readonly Mutation[] = [
  ...flaws(
    'scheme',
    'scheme',
    'a scheme other than "pkg:"',
    SCHEMES,
    (scheme) => () => ({ scheme }),
    STRINGS_ONLY,
  ),
  ...flaws(
    'type',
    'type-characters',
    'a type with a character that is not allowed there',
    [...IDENTIFIERS, ['x_y', 'underscore']],
    (type) => () => ({ type }),
  ),
  ...flaws('type', 'type-characters', 'a type with a slash', [['x/y', 'slash']], (type) => () => ({ type }), {
    ops: ['build'],
  }),
  ...flaws('type', 'type-required', 'no type', [['']], (type) => () => ({ type }), { ops: ['build'] }),
  // In a string, the last segment of a namespace would be read as the name.
  ...flaws('name', 'name-required', 'no name', [['']], (name) => (_parts, _purl, op) => {
    return op === 'build' ? { name } : { name, namespace: undefined };
  }),
  ...flaws(
    'name',
    'name-required',
    'a name that is only a slash',
    [['/', 'slash']],
    (name) => () => ({ name, namespace: undefined }),
    STRINGS_ONLY,
  ),
  ...flaws('name', 'name-required', 'no name', [['', 'missing']], () => () => ({
    name: undefined,
    namespace: undefined,
  })),
  ...flaws(
    'qualifiers',
    'key-characters',
    'a qualifier key that is not a letter followed by letters, digits, ".", "-" or "_"',
    KEYS,
    addingKey,
  ),
  ...flaws(
    'qualifiers',
    'key-characters',
    'a qualifier key with a separator',
    [
      ['x=y', 'separator'],
      ['x&y', 'separator', 'ampersand'],
    ],
    addingKey,
    { ops: ['build'] },
  ),
  ...duplicateKey((key) => key, [], STRINGS_ONLY),
  ...duplicateKey((key) => key.toUpperCase(), ['uppercase-key']),
  ...flaws(
    'subpath',
    'encoded-slash',
    'an encoded slash in the subpath',
    [['%2Fq'], ['%2fq', 'lowercase-hex'], ['%2Fq/r', 'inner-segment'], ['/q%2Fr', 'later-segment']],
    appending('subpath'),
    STRINGS_ONLY,
  ),
  ...TEXT_COMPONENTS.flatMap(brokenEncodings),
];
