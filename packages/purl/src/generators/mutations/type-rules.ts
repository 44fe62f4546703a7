import { inputText, rewritten } from '../model/input.js';
import { TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import { factsOf, samplesOf, TYPES, typesThatLower } from '../model/type-facts.js';
import { fullyEscaped } from './encodings.js';
import type { Mutation } from './mutation.js';

/** From the Unicode Character Database. The last is a full mapping: one capital gives two code points. */
const CAPITALS = [
  ['é', 'É'],
  ['я', 'Я'],
  ['\u{10428}', '\u{10400}'],
  ['i\u0307', 'İ'],
] as const;

/** Where the definition both lowercases and permits only lowercase, so that a capital may be refused. */
const STRICTLY_LOWER = ['chrome-extension name', 'pub name'];

const typesWhere = (namespace: string): string[] =>
  TYPES.filter((type) => factsOf(type).namespace === namespace);

/** Gives the input a different text from the expected one. */
const respelling =
  (at: Exclude<TextComponent, 'qualifiers'>, respell: (text: string) => string): Mutation['change'] =>
  (parts, purl, op) =>
    rewritten(parts, at, () => inputText(op, at, respell(purl[at])));

function capitals(at: TextComponent): Mutation[] {
  if (at === 'qualifiers') return [];
  const lowered = typesThatLower(at);
  const strict = lowered.filter((type) => STRICTLY_LOWER.includes(`${type} ${at}`));
  const types = lowered.filter((type) => !strict.includes(type));
  const rule = { at, traits: ['lowercased'], description: `capitals in a ${at} that is lowercased` };
  const ascii = respelling(at, (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()));
  const lastLetter = respelling(at, (text) =>
    text.replace(/[a-z](?=[^a-z]*$)/, (letter) => letter.toUpperCase()),
  );
  // These variants test code that types share, so a type or two are enough.
  const few = types.filter((type, index) => index === 0 || type === 'github');
  return [
    { ...rule, types, verdict: 'accept', change: ascii },
    { ...rule, types: few, verdict: 'accept', change: lastLetter },
    {
      ...rule,
      types: few.slice(0, 1),
      verdict: 'either',
      onText: 'abcdefghijklmnopqrstuvwxyz',
      change: ascii,
    },
    ...strict.map((type): Mutation => ({ ...rule, types: [type], verdict: 'either', change: ascii })),
    ...CAPITALS.map(([small, capital]): Mutation => {
      const change = respelling(at, (text) => text.replaceAll(small, capital));
      return { ...rule, types: few.slice(0, 1), verdict: 'either', onText: `a${small}`, change };
    }),
  ];
}

/** A rule of one type, with the invalid text that breaks it. */
function invalidTexts(
  type: string,
  at: Exclude<TextComponent, 'qualifiers'>,
  what: string,
  ...texts: string[]
): Mutation[] {
  return texts.map((text) => ({
    at,
    types: [type],
    traits: [`invalid-${at}`],
    description: `a ${type} ${at} ${what}`,
    verdict: 'reject',
    change: (_parts, _purl, op) => ({ [at]: inputText(op, at, text) }),
  }));
}

/** A rule of one type that turns the text `given` into the text `onText`. */
function normalises(type: string, at: 'name', given: string, onText: string): Mutation {
  return {
    at,
    types: [type],
    traits: ['normalised'],
    description: `a ${type} ${at} that is normalised`,
    verdict: type === 'pypi' ? 'accept' : 'either',
    onText,
    change: respelling(at, (text) => (text === onText ? given : text)),
  };
}

const ID = samplesOf('chrome-extension', 'name')[0] as string;
const WITH_REQUIRED_QUALIFIER = TYPES.filter((type) => factsOf(type).qualifiers);

const NO_NAMESPACE: Mutation = {
  at: 'namespace',
  // The flag of huggingface requires a namespace, but its note says "if present". Real Go modules may have none.
  types: typesWhere('required').filter((type) => type !== 'huggingface' && type !== 'golang'),
  traits: ['type-rule', 'namespace-required'],
  description: 'no namespace, though the type requires one',
  verdict: 'reject',
  change: () => ({ namespace: undefined }),
};

const NO_QUALIFIER: Mutation = {
  at: 'qualifiers',
  types: WITH_REQUIRED_QUALIFIER,
  traits: ['type-rule', 'qualifier-required'],
  description: 'no value for a qualifier that the type requires',
  verdict: 'reject',
  change: () => ({ qualifiers: undefined }),
};

/** Spellings that a type's definition normalises, and mistakes that it forbids. A rule in a note is left out. */
export const TYPE_RULES: readonly Mutation[] = [
  NO_NAMESPACE,
  {
    ...NO_NAMESPACE,
    types: ['maven'],
    traits: ['type-rule', 'namespace-required', 'colon'],
    change: ({ name }) => ({ namespace: undefined, name: `ns:${name}` }),
  },
  {
    ...NO_NAMESPACE,
    types: ['alpm', 'maven', 'swift'],
    traits: ['type-rule', 'namespace-required', 'empty-segment'],
    change: () => ({ namespace: '/' }),
  },
  {
    ...NO_NAMESPACE,
    types: ['alpm', 'maven', 'swift'],
    traits: ['type-rule', 'namespace-required', 'empty-component'],
    change: () => ({ namespace: '' }),
  },
  {
    at: 'namespace',
    types: typesWhere('prohibited'),
    traits: ['type-rule', 'namespace-prohibited'],
    description: 'a namespace, though the type has none',
    verdict: 'reject',
    change: () => ({ namespace: 'ns' }),
  },
  {
    at: 'namespace',
    types: typesWhere('prohibited').slice(0, 1),
    traits: ['type-rule', 'namespace-prohibited', 'several-segments'],
    description: 'a namespace, though the type has none',
    verdict: 'reject',
    change: () => ({ namespace: 'n/o' }),
  },
  NO_QUALIFIER,
  {
    ...NO_QUALIFIER,
    traits: ['type-rule', 'qualifier-required', 'other-key'],
    change: (_parts, { type }) => ({
      qualifiers: Object.entries(factsOf(type).qualifiers ?? {}).map(([key, value]) => [`${key}x`, value]),
    }),
  },
  {
    ...NO_QUALIFIER,
    traits: ['type-rule', 'qualifier-required', 'empty-value'],
    change: ({ qualifiers }) => ({ qualifiers: qualifiers?.map(([key]) => [key, '']) }),
  },
  ...TEXT_COMPONENTS.flatMap(capitals),
  {
    at: 'name',
    types: ['alpm', 'github'],
    traits: ['lowercased', 'several-components'],
    description: 'capitals in both a namespace and a name that are lowercased',
    verdict: 'accept',
    change: (_parts, { namespace, name }, op) => ({
      namespace: inputText(
        op,
        'namespace',
        namespace.replace(/[a-z]/, (letter) => letter.toUpperCase()),
      ),
      name: inputText(
        op,
        'name',
        name.replace(/[a-z]/, (letter) => letter.toUpperCase()),
      ),
    }),
  },
  {
    ...normalises('pypi', 'name', 'A_b', 'a-b'),
    ops: ['parse', 'roundtrip'],
    traits: ['normalised', 'needless-escape'],
    verdict: 'either',
    change: ({ name }) => (name === 'a-b' ? { name: fullyEscaped('A_b') } : undefined),
  },
  normalises('pypi', 'name', 'a_b', 'a-b'),
  normalises('pypi', 'name', 'a_b_c', 'a-b-c'),
  normalises('pypi', 'name', 'A_b-C', 'a-b-c'),
  normalises('pub', 'name', 'a-b2', 'a_b2'),
  normalises('pub', 'name', 'aéb2', 'a_b2'),
  normalises('pub', 'name', 'sea-tern-web', 'sea_tern_web'),
  {
    at: 'namespace',
    types: ['npm'],
    ops: ['parse', 'roundtrip'],
    traits: ['unescaped-scope'],
    description: 'an npm scope whose "@" is not encoded',
    verdict: 'either',
    onText: '@ns',
    change: (_parts, { namespace }) => (/^@[\w.-]+$/.test(namespace) ? { namespace } : undefined),
  },
  ...invalidTexts(
    'chrome-extension',
    'name',
    'that is not 32 letters from "a" to "p"',
    'a',
    ID.slice(1),
    `${ID}a`,
    `q${ID.slice(1)}`,
    `${ID.slice(1)}1`,
  ),
  ...invalidTexts(
    'chrome-extension',
    'version',
    'that is not one to four numbers',
    'a',
    '1.',
    'v1',
    '1.2.3.4.5',
    '1-2',
  ),
];
