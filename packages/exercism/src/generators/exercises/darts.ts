import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

type Point = [number, number];

const RINGS = [
  { radius: 1, points: 10 },
  { radius: 5, points: 5 },
  { radius: 10, points: 1 },
];

// Only whole points lie exactly on a circle. All others are far enough off that rounding never decides a ring.
const onCircle = inTurn<Point>([1, 0], [5, 0], [3, 4], [10, 0], [6, 8]);
const nearCircle = fc
  .tuple(
    inTurn<Point>(
      ...RINGS.flatMap(({ radius }): Point[] => [
        [radius, 1],
        [radius, -1],
      ]),
    ),
    inTurn(0.04, 0.003, 0.0003),
    between(0, 90),
  )
  .map(([[radius, side], gap, degrees]): Point => {
    const along = (share: number) => Number(((radius + side * gap) * share).toFixed(5));
    return [along(Math.cos((degrees * Math.PI) / 180)), along(Math.sin((degrees * Math.PI) / 180))];
  });
const quarters = between(0, 48).map((count) => count / 4);
const far = fc.tuple(inTurn(11, 16, 256, 65_536), fc.nat(1));

/** Generated cases of darts. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind<Point>(
      fc.tuple(quarters, quarters),
      onCircle,
      onCircle,
      nearCircle,
      nearCircle,
      nearCircle,
      nearCircle,
      far,
    ),
    inTurn(0, 1, 2, 3),
    inTurn(false, true),
  )
  .map(([[a, b], quadrant, swapped]) => {
    const [across, up] = swapped ? [b, a] : [a, b];
    return {
      property: 'score',
      input: { x: quadrant & 1 ? 0 - across : across, y: quadrant & 2 ? 0 - up : up },
      expected: RINGS.find(({ radius }) => a ** 2 + b ** 2 <= radius ** 2)?.points ?? 0,
    };
  });
