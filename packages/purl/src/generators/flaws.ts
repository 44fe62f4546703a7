import { rewritten } from './draft.js';
import { FREE_KEY, PLACES, type Place, type Twist } from './sketch.js';

/** Wrong text by the trait that sets it apart. The one without a trait stands for the rule as a whole. */
type Variants = readonly (readonly [text: string, ...traits: string[]])[];

const READING = { ops: ['parse', 'roundtrip'] } as const;

function flaws(
  at: Twist['at'],
  rule: string,
  description: string,
  variants: Variants,
  changeFor: (text: string) => Twist['change'],
  more?: Partial<Twist>,
): Twist[] {
  return variants.map(([text, ...traits]) => ({
    at,
    traits: [rule, ...traits],
    description,
    verdict: 'reject',
    change: changeFor(text),
    ...more,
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

/** Neither a type nor a key may be like these. */
const IDENTIFIERS: Variants = [
  ['x$y'],
  ['x+y', 'plus'],
  ['x y', 'white-space'],
  ['x,y', 'comma'],
  ['x:y', 'colon'],
  ['x~y', 'tilde'],
  ['x^y', 'between-cases'],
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
  ['%+4', 'plus'],
  ['%u00E9', 'utf-16'],
];

const NOT_UTF8: Variants = [
  ['%FF'],
  ['%A9', 'continuation-byte'],
  ['%E8%AA', 'cut-short'],
  ['%C1%81', 'overlong'],
  ['%ED%A0%80', 'surrogate'],
  ['%F4%90%80%80', 'beyond-unicode'],
];

const appending = (place: Place) => (ending: string) => (draft: Parameters<Twist['change']>[0]) =>
  rewritten(draft, place, (text) => text + ending);

function brokenEncodings(at: Place): Twist[] {
  const more = { ...READING, specRef: 'ECMA-427 5.4 Character encoding' };
  return [
    ...flaws(at, 'malformed-escape', `a malformed escape in the ${at}`, BROKEN_ESCAPES, appending(at), more),
    ...flaws(at, 'not-utf-8', `escapes that are not UTF-8 in the ${at}`, NOT_UTF8, appending(at), more),
  ];
}

/** Single mistakes that make a PURL of any type invalid. */
export const FLAWS: readonly Twist[] = [
  ...flaws(
    'scheme',
    'scheme',
    'a scheme other than "pkg:"',
    SCHEMES,
    (scheme) => () => ({ scheme }),
    READING,
  ),
  ...flaws(
    'type',
    'type-characters',
    'a type with a character that is not allowed there',
    [...IDENTIFIERS, ['x_y', 'underscore']],
    (type) => () => ({ type }),
  ),
  ...flaws('type', 'type-required', 'no type', [['']], (type) => () => ({ type }), { ops: ['build'] }),
  // In a string, the last segment of a namespace would take the name's place.
  ...flaws('name', 'name-required', 'no name', [['']], (name) => (_draft, _purl, op) => {
    return op === 'build' ? { name } : { name, namespace: undefined };
  }),
  ...flaws('name', 'name-required', 'no name', [['', 'missing']], () => () => ({
    name: undefined,
    namespace: undefined,
  })),
  ...flaws(
    'qualifiers',
    'key-characters',
    'a qualifier key that is not a letter followed by letters, digits, ".", "-" or "_"',
    KEYS,
    (key) =>
      ({ qualifiers = [] }) => ({ qualifiers: [...qualifiers, [key, 'b']] }),
  ),
  ...[
    { key: FREE_KEY, traits: [], more: READING },
    { key: FREE_KEY.toUpperCase(), traits: ['uppercase-key'] },
  ].flatMap(({ key, traits, more }) =>
    flaws(
      'qualifiers',
      'duplicate-key',
      'one qualifier key with two values',
      [['2', ...traits]],
      (value) =>
        ({ qualifiers = [] }, purl) =>
          (purl.qualifiers[FREE_KEY] ?? value) === value
            ? undefined
            : { qualifiers: [...qualifiers, [key, value]] },
      more,
    ),
  ),
  ...flaws(
    'subpath',
    'encoded-slash',
    'an encoded slash in the subpath',
    [['%2Fq'], ['%2fq', 'lowercase-hex']],
    appending('subpath'),
    READING,
  ),
  ...PLACES.flatMap(brokenEncodings),
];
