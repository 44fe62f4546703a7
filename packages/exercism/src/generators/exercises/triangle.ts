import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

type Sides = [number, number, number];

const size = eachKind<number>(between(2, 12, 2), inTurn(9, 10, 99, 100), between(1000, 30_000, 2));
const shape = (make: (side: number) => Sides) => size.map(make);

const equal = shape((a) => [a, a, a]);
const twoEqual = eachKind(
  shape((a) => [a, a, a + 1]),
  shape((a) => [a, a, 1]),
  shape((a) => [a, a, 2 * a - 1]),
);
const different = eachKind(
  shape((a) => [a, a + 1, a + 2]),
  shape((a) => [a, a + 1, 2 * a]),
);
const openTwoEqual = shape((a) => [a, a, 2 * a + 1]);
const openDifferent = shape((a) => [a, a + 1, 2 * a + 2]);

const ROTATIONS: Sides[] = [
  [0, 1, 2],
  [2, 0, 1],
  [1, 2, 0],
];

/** Each kind of shape is asked about with its sides in every order. Scaling by a power of two is exact. */
const asked = (property: string, ...shapes: fc.Arbitrary<Sides>[]) =>
  eachKind(
    ...shapes.map((one) =>
      fc.tuple(one, inTurn(...ROTATIONS), inTurn(false, true), inTurn(1, 1, 0.25, 1 / 64)),
    ),
  ).map(([drawn, order, mirrored, scale]): Draft => {
    const [a = 0, b = 0, c = 0] = (mirrored ? order.toReversed() : order).map(
      (at) => (drawn[at] ?? 0) * scale,
    );
    const closes = Math.min(a, b, c) > 0 && 2 * Math.max(a, b, c) < a + b + c;
    const equalPairs = [a === b, b === c, a === c].filter(Boolean).length;
    const fits = { equilateral: equalPairs === 3, isosceles: equalPairs > 0, scalene: equalPairs === 0 }[
      property
    ];
    return {
      property,
      input: { sides: [a, b, c] },
      expected: closes && fits === true,
      traits: closes ? [] : ['not-a-triangle'],
    };
  });

/** No triangle is flat, with one side as long as the other two together: the exercise leaves those open. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  asked(
    'equilateral',
    equal,
    twoEqual,
    twoEqual,
    different,
    eachKind(
      shape((a) => [-a, -a, -a]),
      fc.constant([0, 0, 0]),
    ),
  ),
  asked(
    'isosceles',
    equal,
    twoEqual,
    different,
    openTwoEqual,
    shape((a) => [a, a, 0]),
    eachKind(
      shape((a) => [a, a, -1]),
      fc.constant([0, 0, 0]),
    ),
  ),
  asked(
    'scalene',
    equal,
    twoEqual,
    different,
    different,
    openDifferent,
    eachKind(
      shape((a) => [a, a + 1, 0]),
      shape((a) => [a, a + 1, -2]),
    ),
  ),
);
