import type { Random } from 'fast-check';
import { TRICKY_FRAGMENTS } from '../cases/text-traits.js';
import { RESERVED_NAMES } from '../cases/traits.js';
import {
  OPS,
  type Op,
  type Purl,
  TEXT_COMPONENTS,
  type TextComponent,
  withQualifier,
  withText,
} from '../model/purl.js';
import { minimalPurl, samplesOf, TYPES } from '../model/type-facts.js';
import { STANDARD_QUALIFIERS } from '../model/validity.js';
import { FLAWS } from '../mutations/flaws.js';
import type { Mutation } from '../mutations/mutation.js';
import { SPELLINGS, UNSORTED, UPPERCASE_TYPE } from '../mutations/spellings.js';
import { TYPE_RULES } from '../mutations/type-rules.js';
import { oneIn, ordinaryPurl, pick, several, trickyText, word } from './random.js';
import type { Scenario } from './scenario-arbitrary.js';

/** Where a fragment goes in an ordinary word. */
type Position = (fragment: string, word: string) => string;

const START: Position = (fragment, text) => fragment + text;
const MIDDLE: Position = (fragment, text) => `${text}${fragment}z`;
const END: Position = (fragment, text) => text + fragment;
const TWICE: Position = (fragment, text) => `${text}${fragment}y${fragment}z`;
const ALONE: Position = (fragment) => fragment;
const ANYWHERE = [START, MIDDLE, END, TWICE, ALONE];

/** Separators and escapes, which most reported bugs are about. */
const SEPARATORS = [...':/@?=&#%+ ', '%41'];
const UNREGISTERED = ['x', 'x9', 'x.y', 'x-y', 'pkgx', 'constructor'];
const KEYS = ['a', 'b', 'z', 'ab', 'b1', 'k2', 'k10', 'k.a', 'k-a', 'k_a', 'ka', ...RESERVED_NAMES];

const eachOp = (scenario: (op: Op) => Scenario, ops: readonly Op[] = OPS): Scenario[] => ops.map(scenario);
const unmutated = (make: (random: Random) => Purl, ops?: readonly Op[]): Scenario[] =>
  eachOp((op) => (random) => ({ op, purl: make(random), mutations: [] }), ops);

function withFragment(
  fragment: string,
  component: TextComponent,
  positions: readonly Position[],
  ops?: readonly Op[],
): Scenario[] {
  return unmutated((random) => {
    const text = pick(random, positions)(fragment, word(random));
    return withText(ordinaryPurl(random, 'generic', 6), component, text);
  }, ops);
}

export const separators = SEPARATORS.flatMap((fragment) =>
  TEXT_COMPONENTS.flatMap((component) => [
    ...[START, MIDDLE, END].flatMap((position) =>
      withFragment(fragment, component, [position], ['parse', 'build']),
    ),
    ...withFragment(fragment, component, [TWICE], ['roundtrip']),
    ...withFragment(fragment, component, [ALONE], ['roundtrip']),
  ]),
);

/** A fragment such as `null` or `1.10` is tricky only when it is the whole text. */
function positionsFor(fragment: string): readonly Position[] {
  return /^(?:0|\w[\w.]+)$/.test(fragment) ? [ALONE] : ANYWHERE;
}

export const characters = TRICKY_FRAGMENTS.filter((fragment) => !SEPARATORS.includes(fragment)).flatMap(
  (fragment) =>
    TEXT_COMPONENTS.flatMap((component) => withFragment(fragment, component, positionsFor(fragment))),
);

function withKeys(random: Random): Purl {
  return several(random, 1, 4, () => pick(random, KEYS)).reduce(
    (purl, key) => withQualifier(purl, key, oneIn(random, 4) ? trickyText(random) : word(random)),
    ordinaryPurl(random, 'generic', 6),
  );
}

export const qualifiers: Scenario[] = [
  ...KEYS.flatMap((key) =>
    unmutated((random) => withQualifier(ordinaryPurl(random, 'generic', 6), key, 'b')),
  ),
  ...KEYS.flatMap(() => eachOp((op) => (random) => ({ op, purl: withKeys(random), mutations: [UNSORTED] }))),
  ...[...STANDARD_QUALIFIERS].flatMap(([key, value]) =>
    unmutated((random) => withQualifier(ordinaryPurl(random, 'generic', 3), key, value)),
  ),
];

function trickyPurl(random: Random, type: string, most: number): Purl {
  return several(random, 1, most, () => pick(random, TEXT_COMPONENTS)).reduce(
    (purl, component) => withText(purl, component, several(random, 1, 2, () => trickyText(random)).join('/')),
    ordinaryPurl(random, type, 2),
  );
}

export const mixtures: Scenario[] = [
  ...unmutated((random) => trickyPurl(random, 'generic', 4)),
  ...unmutated((random) => trickyPurl(random, pick(random, TYPES), 1)),
  ...unmutated((random) => ordinaryPurl(random, 'generic', 2), ['roundtrip']),
];

export const types: Scenario[] = [...TYPES, ...UNREGISTERED].flatMap((type) => [
  ...unmutated(
    (random) => ({ ...minimalPurl(type), name: ordinaryPurl(random, type, 1).name }),
    ['parse', 'build'],
  ),
  ...unmutated((random) => ordinaryPurl(random, type, 1), ['roundtrip']),
  ...(['namespace', 'name', 'version', 'subpath'] as const).flatMap((component) =>
    samplesOf(type, component)
      .slice(component === 'namespace' ? 0 : 1)
      .flatMap((text) =>
        unmutated((random) => withText(ordinaryPurl(random, type, 4), component, text), ['parse', 'build']),
      ),
  ),
]);

/** A PURL of the type that the mutation can be applied to. */
function purlFor(random: Random, { at, onText }: Mutation, type: string): Purl {
  const purl = ordinaryPurl(random, type, 4);
  if (at === 'scheme' || at === 'type' || (at === 'name' && onText === undefined)) return purl;
  if (onText !== undefined) return withText(purl, at, onText);
  const samples = samplesOf(type, at);
  return withText(purl, at, samples.length > 0 ? pick(random, samples) : '');
}

export const typeRules: Scenario[] = TYPE_RULES.flatMap((mutation) =>
  (mutation.types ?? []).flatMap((type) =>
    eachOp(
      (op) => (random) => {
        // A library may look the rules up before it lowercases the type.
        const mutations = op === 'roundtrip' && oneIn(random, 2) ? [mutation, UPPERCASE_TYPE] : [mutation];
        return { op, purl: purlFor(random, mutation, type), mutations };
      },
      mutation.ops,
    ),
  ),
);

export const spellings: Scenario[] = SPELLINGS.flatMap((mutation) =>
  eachOp(
    (op) => (random) => {
      const other = pick(random, SPELLINGS);
      const mutations = other.at !== mutation.at && oneIn(random, 5) ? [mutation, other] : [mutation];
      return { op, purl: purlFor(random, mutation, 'generic'), mutations };
    },
    mutation.ops,
  ),
);

export const flaws: Scenario[] = FLAWS.flatMap((mutation) =>
  eachOp(
    (op) => (random) => ({ op, purl: purlFor(random, mutation, 'generic'), mutations: [mutation] }),
    mutation.ops,
  ),
);
