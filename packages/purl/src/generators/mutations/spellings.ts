import type { InputParts } from '../model/input.js';
import { ENCODINGS } from './encodings.js';
import { lenient, rewriting } from './lenient.js';
import type { Mutation } from './mutation.js';

const addingPair =
  (pair: NonNullable<InputParts['qualifiers']>[number]): Mutation['change'] =>
  ({ qualifiers = [] }) => ({ qualifiers: [pair, ...qualifiers] });

const ANY_OP = { ops: ['parse', 'build', 'roundtrip'] } as const;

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

/** All letters, only the first, and only the last. */
const CAPITALISATIONS = [/[a-z]/g, /^[a-z]/, /[a-z](?=[^a-z]*$)/].map(
  (letters) => (text: string) => text.replace(letters, (letter) => letter.toUpperCase()),
);

export const UPPERCASE_TYPES = CAPITALISATIONS.map((capitalise) =>
  lenient('type', ['uppercase-type'], 'capitals in the type', ({ type }) => ({ type: capitalise(type) }), {
    ...ANY_OP,
    verdict: 'accept',
  }),
);

const UPPERCASE_KEYS = CAPITALISATIONS.map((capitalise) =>
  lenient(
    'qualifiers',
    ['uppercase-key'],
    'capitals in a qualifier key',
    ({ qualifiers = [] }) => {
      const [key, value] = qualifiers.at(-1) ?? [];
      if (!key || !value) return undefined;
      return { qualifiers: [...qualifiers.slice(0, -1), [capitalise(key), value]] };
    },
    ANY_OP,
  ),
);

/** Ways of writing a PURL of any type that leave its meaning as it is. */
export const SPELLINGS: readonly Mutation[] = [
  ...UPPERCASE_TYPES,
  lenient('scheme', ['uppercase-scheme'], 'an uppercase scheme', () => ({ scheme: 'PKG:' })),
  // The standard only recommends this, but required official cases have up to three slashes.
  ...['pkg:/', 'pkg://', 'pkg:///'].map((scheme) =>
    lenient('scheme', ['slashes-after-scheme'], 'slashes after the scheme', () => ({ scheme }), {
      verdict: 'accept',
      specRef: 'ECMA-427 5.6.1 Scheme; purl-spec maven-test.json#21, #25, #29',
    }),
  ),
  lenient('scheme', ['slashes-after-scheme', 'many-slashes'], 'slashes after the scheme', () => ({
    scheme: 'pkg:////',
  })),
  lenient(
    'scheme',
    ['uppercase-scheme', 'slashes-after-scheme'],
    'a capital and slashes in the scheme',
    () => ({
      scheme: 'Pkg://',
    }),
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
    ['empty-value', 'uppercase-key'],
    'an uppercase key with an empty value',
    addingPair(['E', '']),
  ),
  ...UPPERCASE_KEYS,
  lenient(
    'qualifiers',
    ['repeated-pair'],
    'a qualifier given twice with one value',
    ({ qualifiers = [] }) => {
      const pair = qualifiers[0];
      return pair && { qualifiers: [pair, ...qualifiers] };
    },
  ),
  lenient(
    'subpath',
    ['empty-segment', 'outer-slashes'],
    'a slash at each end of the subpath',
    rewriting('subpath', (path) => `/${path}/`),
    { verdict: 'accept', specRef: 'ECMA-427 5.6.7 Subpath; purl-spec golang-test.json#1' },
  ),
  lenient(
    'subpath',
    ['empty-component', 'empty-segment'],
    'a subpath that is only a slash',
    ({ subpath }) => (subpath ? undefined : { subpath: '/' }),
    { ...ANY_OP, onText: '' },
  ),
  ...extraSegment(['empty-segment'], ''),
  ...extraSegment(['dot-segment'], '.'),
  ...extraSegment(['dot-segment', 'parent-segment'], '..'),
  ...extraSegment(['dot-segment', 'encoded-dot'], '%2E', {}),
  ...extraSegment(['dot-segment', 'parent-segment', 'encoded-dot'], '%2E%2E', {}),
  ...ENCODINGS,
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
