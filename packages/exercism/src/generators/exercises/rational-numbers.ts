import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const whole = fc.integer({ min: -12, max: 12 });
const positive = fc.integer({ min: 1, max: 12 });
const nonZero = whole.filter((value) => value !== 0);

/** Searches for the smallest denominator that can express the quotient. */
function simplest(top: number, bottom: number): number[] {
  let denominator = 1;
  while ((top * denominator) % bottom !== 0) denominator++;
  return [(top * denominator) / bottom || 0, denominator];
}
const draft = (property: string, input: JsonObject, expected: Json): Draft => ({ property, input, expected });

/** Generated cases of rational-numbers. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  fc
    .tuple(whole, whole, positive, fc.boolean())
    .map(([a, b, unit, add]) =>
      draft(
        add ? 'add' : 'sub',
        { r1: simplest(a, unit), r2: simplest(b, unit) },
        simplest(add ? a + b : a - b, unit),
      ),
    ),
  fc.tuple(whole, positive, nonZero, positive, fc.boolean()).map(([a, b, c, d, multiply]) => {
    const [r1, r2, product] = [simplest(a, b), simplest(c, d), simplest(a * c, b * d)];
    return multiply ? draft('mul', { r1, r2 }, product) : draft('div', { r1: product, r2 }, r1);
  }),
  fc.tuple(whole, nonZero).map(([a, b]) => draft('abs', { r: [a, b] }, simplest(Math.abs(a), Math.abs(b)))),
  fc.tuple(whole, nonZero).map(([a, b]) => draft('reduce', { r: [a, b] }, simplest(a, b))),
  fc.tuple(nonZero, positive, fc.integer({ min: -4, max: 4 })).map(([a, b, n]) =>
    draft(
      'exprational',
      { r: simplest(a, b), n },
      (n < 0 ? simplest(b, a) : simplest(a, b)).map((term) => term ** Math.abs(n)),
    ),
  ),
  fc
    .tuple(positive, fc.integer({ min: -2, max: 2 }), fc.integer({ min: 1, max: 4 }))
    .map(([root, a, b]) => draft('expreal', { x: root ** b, r: simplest(a, b) }, root ** a)),
);
