import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo, places, spliced } from '../lists.js';
import { between, items, signed } from '../numbers.js';

type Region = 'left' | 'both' | 'right';
type Regions = (...names: Region[]) => number[];

const distinct = (most: number, item: fc.Arbitrary<number>) =>
  oneTo(most, item).map((all) => [...new Set(all)]);
const members = eachKind(
  distinct(5, items),
  distinct(12, items),
  distinct(12, items),
  distinct(90, signed(between(0, 300))),
);

/** The regions of a Venn diagram that the members are dealt to. Each relation between two sets has its turn. */
const diagrams = (...shapes: Region[][]) =>
  fc.tuple(members, inTurn(...shapes), places, inTurn(0, 0, 1, 2)).map(([all, shape, place, repeats]) => {
    const dealt = cycled(shape.slice(0, 1), all.length);
    const placed =
      shape.length > 2 ? cycled(shape, all.length) : spliced(dealt, place, 1, ...shape.slice(-1));
    const region: Regions = (...names) => all.filter((_, at) => names.includes(placed[at] ?? 'left'));
    // A list that a set is made from may name a member twice.
    const listed = (set: number[], repeat: boolean) => (repeat ? [...set, ...set.slice(0, 2)] : set);
    return {
      region,
      input: {
        set1: listed(region('left', 'both'), repeats === 1),
        set2: listed(region('both', 'right').reverse(), repeats === 2),
      },
    };
  });

const binary = (property: string, result: (region: Regions) => Json, ...shapes: Region[][]) =>
  diagrams(...shapes).map(({ region, input }): Draft => ({ property, input, expected: result(region) }));

const MIXED: Region[] = ['left', 'both', 'right'];
const APART: Region[] = ['left', 'right', 'left'];
const ANY: Region[][] = [MIXED, MIXED, MIXED, ['both'], ['left'], ['right'], APART];

const withElement = fc.tuple(members, places, inTurn(true, false)).map(([all, place, present]) => {
  const element = all.at(place % all.length) ?? 0;
  return { all, present, input: { set: present ? all : all.filter((item) => item !== element), element } };
});

/** Generated cases of custom-set. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  inTurn<number[]>([], [0], [0, 0], [1, -1]).map((set) => ({
    property: 'empty',
    input: { set },
    expected: set.length === 0,
  })),
  withElement.map(({ input, present }) => ({ property: 'contains', input, expected: present })),
  withElement.map(({ input, all }) => ({ property: 'add', input, expected: all })),
  binary(
    'subset',
    (region) => region('left').length === 0,
    ['both'],
    ['both', 'left'],
    ['both', 'right'],
    MIXED,
    ['right'],
    ['left'],
    ['both', 'right', 'both'],
  ),
  binary(
    'disjoint',
    (region) => region('both').length === 0,
    APART,
    ['left', 'both'],
    ['right', 'both'],
    MIXED,
    ['both'],
    ['left'],
    ['right'],
  ),
  binary(
    'equal',
    (region) => region('left', 'right').length === 0,
    ['both'],
    ['both'],
    ['both', 'left'],
    ['both', 'right'],
    MIXED,
    APART,
  ),
  binary('intersection', (region) => region('both'), ...ANY),
  binary('difference', (region) => region('left'), ...ANY),
  binary('union', (region) => region(...MIXED), ...ANY),
);
