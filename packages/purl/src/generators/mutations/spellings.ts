import { type InputParts, percentEncode, rewritten } from '../model/input.js';
import { TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import type { Mutation } from './mutation.js';

const STRING_OPS = ['parse', 'roundtrip'] as const;

/** A spelling that is not canonical. An implementation may reject it, or give the answer that the guides give. */
function lenient(
  at: Mutation['at'],
  traits: string[],
  description: string,
  change: Mutation['change'],
  overrides?: Partial<Mutation>,
): Mutation {
  return { at, traits, description, change, verdict: 'either', ops: STRING_OPS, ...overrides };
}

const rewriting =
  (component: TextComponent, rewrite: (text: string) => string): Mutation['change'] =>
  (parts) =>
    rewritten(parts, component, rewrite);

const addingPair =
  (pair: NonNullable<InputParts['qualifiers']>[number]): Mutation['change'] =>
  ({ qualifiers = [] }) => ({ qualifiers: [pair, ...qualifiers] });

const ANY_OP = { ops: ['parse', 'build', 'roundtrip'] } as const;
const ENCODING = { specRef: 'ECMA-427 5.4 Character encoding' };

/** Characters that the parsing guide reads as data even when they are not encoded. */
const HARMLESS: Record<TextComponent, string> = {
  namespace: '+!é ',
  name: '+!é &',
  version: '+!é ',
  qualifiers: '+!é ,/=@',
  subpath: '+!é ?@',
};

function encodings(at: TextComponent): Mutation[] {
  const lowercaseHex = rewriting(at, (text) => text.replace(/%../g, (triplet) => triplet.toLowerCase()));
  const needless = rewriting(at, (text) => text.replace(/(?<!%.?)[\w.~:-]$/, percentEncode));
  const unescaped = rewriting(at, (text) =>
    [...HARMLESS[at]].reduce(
      (raw, one) => raw.replace(new RegExp(`(?<=[a-z])${percentEncode(one)}(?=[a-z])`, 'g'), one),
      text,
    ),
  );
  return [
    ...['^', 'é'].map((onText) =>
      lenient(at, ['lowercase-hex'], `lowercase hex digits in the ${at}`, lowercaseHex, {
        ...ENCODING,
        verdict: 'accept',
        onText,
      }),
    ),
    ...['a', 'a:', 'a~'].map((onText) =>
      lenient(at, ['needless-escape'], `a needless escape in the ${at}`, needless, { ...ENCODING, onText }),
    ),
    ...[...HARMLESS[at]].map((one) =>
      lenient(at, ['unescaped'], `an unencoded character in the ${at}`, unescaped, {
        ...ENCODING,
        onText: `a${one}a`,
      }),
    ),
  ];
}

function extraSegment(traits: string[], segment: string, overrides: Partial<Mutation> = ANY_OP): Mutation[] {
  const description = `the segment "${segment}" in the subpath`;
  const rewrites: [onText: string, rewrite: (path: string) => string][] = [
    ['p', (path) => `${segment}/${path}`],
    ['p', (path) => `${path}/${segment}`],
    ['p/q', (path) => path.replace('/', `/${segment}/`)],
    ['p/q', (path) => `${segment}/${segment}/${path.replaceAll('/', `/${segment}/${segment}/`)}`],
  ];
  return rewrites.map(([onText, rewrite]) =>
    lenient('subpath', traits, description, rewriting('subpath', rewrite), { onText, ...overrides }),
  );
}

/** The parsing guide splits at the last "@", so an earlier one that is not encoded is data. */
function earlyAtSign(at: TextComponent): Mutation {
  const unescaped = rewriting(at, (text) => text.replaceAll('%40', '@'));
  return lenient(
    at,
    ['unescaped', 'before-version'],
    `an unencoded "@" in the ${at}, before the version`,
    (parts, purl, op) => (parts.version ? unescaped(parts, purl, op) : undefined),
    { ...ENCODING, onText: 'a@a' },
  );
}

export const UPPERCASE_TYPE = lenient(
  'type',
  ['uppercase-type'],
  'an uppercase type',
  ({ type }) => ({ type: type.toUpperCase() }),
  { ...ANY_OP, verdict: 'accept' },
);

/** Ways of writing a PURL of any type that leave its meaning as it is. */
export const SPELLINGS: readonly Mutation[] = [
  UPPERCASE_TYPE,
  lenient('scheme', ['uppercase-scheme'], 'an uppercase scheme', () => ({ scheme: 'PKG:' })),
  ...['pkg:/', 'pkg://', 'pkg:////'].map((scheme) =>
    lenient('scheme', ['slashes-after-scheme'], 'slashes after the scheme', () => ({ scheme })),
  ),
  ...[(path: string) => `/${path}`, (path: string) => `${path}//`].map((rewrite) =>
    lenient(
      'namespace',
      ['empty-segment'],
      'slashes around the namespace',
      rewriting('namespace', rewrite),
      ANY_OP,
    ),
  ),
  lenient(
    'namespace',
    ['empty-segment'],
    'an empty segment in the namespace',
    rewriting('namespace', (path) => path.replaceAll('/', '///')),
    { onText: 'n/o' },
  ),
  lenient(
    'namespace',
    ['encoded-slash'],
    'an encoded slash in the namespace',
    rewriting('namespace', (path) => path.replace('/', '%2F')),
    { onText: 'n/o' },
  ),
  lenient(
    'name',
    ['slash-after-name'],
    'a slash after the name',
    rewriting('name', (name) => `${name}/`),
  ),
  lenient('version', ['slash-after-name'], 'a slash before the version', ({ name, version }) =>
    version ? { name: `${name}/` } : undefined,
  ),
  ...(['version', 'subpath'] as const).map((at) =>
    lenient(at, ['empty-component'], `an empty ${at}`, (parts) => (parts[at] ? undefined : { [at]: '' }), {
      ...ANY_OP,
      onText: '',
    }),
  ),
  lenient(
    'qualifiers',
    ['empty-component'],
    'empty qualifiers',
    ({ qualifiers }) => (qualifiers ? undefined : { qualifiers: [] }),
    { ...ANY_OP, onText: '' },
  ),
  lenient('qualifiers', ['empty-value'], 'a qualifier with an empty value', addingPair(['e', '']), ANY_OP),
  lenient(
    'qualifiers',
    ['empty-value'],
    'a last qualifier with an empty value',
    ({ qualifiers = [] }) => ({ qualifiers: [...qualifiers, ['y', ''], ['z', '']] }),
    ANY_OP,
  ),
  lenient('qualifiers', ['empty-value', 'bare-key'], 'a key with no "="', addingPair(['e'])),
  lenient('qualifiers', ['empty-value', 'bare-key', 'empty-pair'], 'a stray "&"', addingPair([''])),
  lenient(
    'qualifiers',
    ['uppercase-key'],
    'an uppercase qualifier key',
    ({ qualifiers = [] }) => {
      const [key, value] = qualifiers.at(-1) ?? [];
      if (!key || !value) return undefined;
      return { qualifiers: [...qualifiers.slice(0, -1), [key.toUpperCase(), value]] };
    },
    ANY_OP,
  ),
  lenient(
    'qualifiers',
    ['repeated-pair'],
    'a qualifier given twice with one value',
    ({ qualifiers = [] }) => {
      const pair = qualifiers[0];
      return pair && { qualifiers: [pair, ...qualifiers] };
    },
  ),
  ...extraSegment(['empty-segment'], ''),
  ...extraSegment(['dot-segment'], '.'),
  ...extraSegment(['dot-segment', 'parent-segment'], '..'),
  ...extraSegment(['dot-segment', 'encoded-dot'], '%2E', {}),
  ...extraSegment(['dot-segment', 'parent-segment', 'encoded-dot'], '%2E%2E', {}),
  ...TEXT_COMPONENTS.flatMap(encodings),
  earlyAtSign('namespace'),
  earlyAtSign('name'),
];

type Reorder = <T>(pairs: readonly T[]) => T[];

const ORDERS: readonly Reorder[] = [
  (pairs) => pairs.toReversed(),
  (pairs) => [...pairs.slice(1), ...pairs.slice(0, 1)],
  (pairs) => [...pairs.slice(-1), ...pairs.slice(0, -1)],
  (pairs) => [...pairs.slice(0, -2), ...pairs.slice(-2).reverse()],
];

export const UNSORTED: readonly Mutation[] = ORDERS.map((reorder) => ({
  at: 'qualifiers',
  traits: ['unsorted'],
  description: 'qualifiers out of order',
  verdict: 'accept',
  change: ({ qualifiers = [] }) => (qualifiers.length > 1 ? { qualifiers: reorder(qualifiers) } : undefined),
}));
