import type { Random } from 'fast-check';
import { dullPurl, jumble, oneIn, pick, several, word } from './chance.js';
import type { Card } from './deck.js';
import { FLAWS } from './flaws.js';
import {
  OPS,
  type Op,
  PLACES,
  type Place,
  type Purl,
  type Twist,
  withQualifier,
  withText,
} from './sketch.js';
import { SPELLINGS, UNSORTED, UPPERCASE_TYPE } from './spellings.js';
import { STANDARD_QUALIFIERS } from './standing.js';
import { PIECES } from './text-traits.js';
import { TAKEN_NAMES } from './traits.js';
import { plainPurl, samplesOf, TYPES } from './type-facts.js';
import { TYPE_RULES } from './type-rules.js';

type Position = (piece: string, word: string) => string;

const START: Position = (piece, text) => piece + text;
const MIDDLE: Position = (piece, text) => `${text}${piece}z`;
const END: Position = (piece, text) => text + piece;
const TWICE: Position = (piece, text) => `${text}${piece}y${piece}z`;
const ALONE: Position = (piece) => piece;
const ANYWHERE = [START, MIDDLE, END, TWICE, ALONE];

/** The pieces that most reported bugs are about. */
const DELICATE = [...':/@?=&#%+ ', '%41'];
const UNREGISTERED = ['x', 'x9', 'x.y', 'x-y', 'pkgx', 'constructor'];
const KEYS = ['a', 'b', 'z', 'ab', 'b1', 'k2', 'k10', 'k.a', 'k-a', 'k_a', 'ka', ...TAKEN_NAMES];

const eachOp = (card: (op: Op) => Card, ops: readonly Op[] = OPS): Card[] => ops.map(card);
const plainly = (make: (random: Random) => Purl, ops?: readonly Op[]): Card[] =>
  eachOp((op) => (random) => ({ op, purl: make(random), twists: [] }), ops);

function withPiece(piece: string, place: Place, positions: readonly Position[], ops?: readonly Op[]): Card[] {
  return plainly((random) => {
    const text = pick(random, positions)(piece, word(random));
    return withText(dullPurl(random, 'generic', 6), place, text);
  }, ops);
}

export const separators = DELICATE.flatMap((piece) =>
  PLACES.flatMap((place) => [
    ...[START, MIDDLE, END].flatMap((position) => withPiece(piece, place, [position], ['parse', 'build'])),
    ...withPiece(piece, place, [TWICE], ['roundtrip']),
    ...withPiece(piece, place, [ALONE], ['roundtrip']),
  ]),
);

// A piece of several letters or digits is odd only when it is the whole text.
export const characters = PIECES.filter((piece) => !DELICATE.includes(piece)).flatMap((piece) =>
  PLACES.flatMap((place) => withPiece(piece, place, /^(?:0|\w[\w.]+)$/.test(piece) ? [ALONE] : ANYWHERE)),
);

function withKeys(random: Random): Purl {
  return several(random, 1, 4, () => pick(random, KEYS)).reduce(
    (purl, key) => withQualifier(purl, key, oneIn(random, 4) ? jumble(random) : word(random)),
    dullPurl(random, 'generic', 6),
  );
}

export const qualifiers: Card[] = [
  ...KEYS.flatMap((key) => plainly((random) => withQualifier(dullPurl(random, 'generic', 6), key, 'b'))),
  ...KEYS.flatMap(() => eachOp((op) => (random) => ({ op, purl: withKeys(random), twists: [UNSORTED] }))),
  ...[...STANDARD_QUALIFIERS].flatMap(([key, value]) =>
    plainly((random) => withQualifier(dullPurl(random, 'generic', 3), key, value)),
  ),
];

function jumbled(random: Random, type: string, most: number): Purl {
  return several(random, 1, most, () => pick(random, PLACES)).reduce(
    (purl, place) => withText(purl, place, several(random, 1, 2, () => jumble(random)).join('/')),
    dullPurl(random, type, 2),
  );
}

export const mixtures: Card[] = [
  ...plainly((random) => jumbled(random, 'generic', 4)),
  ...plainly((random) => jumbled(random, pick(random, TYPES), 1)),
  ...plainly((random) => dullPurl(random, 'generic', 2), ['roundtrip']),
];

export const types: Card[] = [...TYPES, ...UNREGISTERED].flatMap((type) => [
  ...plainly((random) => ({ ...plainPurl(type), name: dullPurl(random, type, 1).name }), ['parse', 'build']),
  ...plainly((random) => dullPurl(random, type, 1), ['roundtrip']),
  ...(['namespace', 'name', 'version', 'subpath'] as const).flatMap((place) =>
    samplesOf(type, place)
      .slice(place === 'namespace' ? 0 : 1)
      .flatMap((text) =>
        plainly((random) => withText(dullPurl(random, type, 4), place, text), ['parse', 'build']),
      ),
  ),
]);

function fitted(random: Random, { at, needs }: Twist, type: string): Purl {
  const purl = dullPurl(random, type, 4);
  if (at === 'scheme' || at === 'type' || (at === 'name' && needs === undefined)) return purl;
  const samples = samplesOf(type, at);
  return withText(purl, at, needs ?? (samples.length > 0 ? pick(random, samples) : ''));
}

export const typeRules: Card[] = TYPE_RULES.flatMap((twist) =>
  (twist.types ?? []).flatMap((type) =>
    eachOp(
      (op) => (random) => {
        // A library may look the rules up before it lowercases the type.
        const twists = op === 'roundtrip' && oneIn(random, 2) ? [twist, UPPERCASE_TYPE] : [twist];
        return { op, purl: fitted(random, twist, type), twists };
      },
      twist.ops,
    ),
  ),
);

export const spellings: Card[] = SPELLINGS.flatMap((twist) =>
  eachOp(
    (op) => (random) => {
      const other = pick(random, SPELLINGS);
      const twists = other.at !== twist.at && oneIn(random, 5) ? [twist, other] : [twist];
      return { op, purl: fitted(random, twist, 'generic'), twists };
    },
    twist.ops,
  ),
);

export const flaws: Card[] = FLAWS.flatMap((twist) =>
  eachOp((op) => (random) => ({ op, purl: fitted(random, twist, 'generic'), twists: [twist] }), twist.ops),
);
