import fc from 'fast-check';
import type { Draft } from '../draft.js';

const quarters = fc.oneof(
  fc.integer({ min: -48, max: 48 }),
  fc.integer({ min: -5, max: 5 }),
  fc.integer({ min: -10, max: 10 }).map((whole) => whole * 4),
);
const RINGS = [
  { radius: 4, points: 10 },
  { radius: 20, points: 5 },
  { radius: 40, points: 1 },
];

/** Quarters are exact in binary, so rounding never decides a ring. */
export const drafts: fc.Arbitrary<Draft> = fc.tuple(quarters, quarters).map(([x, y]) => ({
  property: 'score',
  input: { x: x / 4, y: y / 4 },
  expected: RINGS.find(({ radius }) => x ** 2 + y ** 2 <= radius ** 2)?.points ?? 0,
}));
