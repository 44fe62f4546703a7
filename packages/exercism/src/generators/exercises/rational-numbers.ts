import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { between, signed } from '../numbers.js';

type Ratio = [number, number];

/** Cancels every common factor by trial. */
function simplest(top: number, bottom: number): Ratio {
  if (top === 0) return [0, 1];
  let [a, b, rest] = [top * Math.sign(bottom), Math.abs(bottom), Math.abs(bottom)];
  for (let factor = 2; rest > 1; factor++)
    for (; rest % factor === 0; rest /= factor) if (a % factor === 0) [a, b] = [a / factor, b / factor];
  return [a, b];
}

// Products of two terms fit in 31 bits.
const positive = eachKind<number>(
  between(1, 6, 1),
  between(1, 12, 1),
  inTurn(1, 12, 30, 49, 360),
  between(13, 999, 1),
);
const nonZero = signed(positive);
const numerator = eachKind(...cycled([nonZero], 6), fc.constant(0));
const ratio = (top: fc.Arbitrary<number>) => fc.tuple(top, positive).map(([a, b]) => simplest(a, b));
const unreduced = fc
  .tuple(numerator, nonZero, inTurn(1, 2, 6, 49, 1009))
  .map(([a, b, common]): Ratio => [a * common, b * common]);

const draft = (property: string, input: JsonObject, expected: Json): Draft => ({ property, input, expected });

/** The second operand is any other, or has the same denominator, or is the same but for its sign. */
const binary = (property: string, result: (r1: Ratio, r2: Ratio) => Ratio) =>
  fc
    .tuple(ratio(numerator), ratio(numerator), inTurn('any', 'any', 'any', 'denominator', 'same', 'opposite'))
    .map(([r1, other, kind]): [Ratio, Ratio] => [
      r1,
      { any: other, denominator: simplest(other[0], r1[1]), same: r1, opposite: simplest(-r1[0], r1[1]) }[
        kind
      ],
    ])
    .filter(([, [top]]) => property !== 'div' || top !== 0)
    .map(([r1, r2]) => draft(property, { r1, r2 }, simplest(...result(r1, r2))));

const powers = fc
  .tuple(inTurn(2, -2, 0, 3, -3, -1, 1, -5), between(1, 9, 1), inTurn(0, 1, -1, 2, -2, 3, -3, 9, -7))
  .filter(([a, , n]) => a !== 0 || n > 0)
  .map(([a, b, n]) =>
    draft(
      'exprational',
      { r: simplest(a, b), n },
      (n < 0 ? simplest(b, a) : simplest(a, b)).map((term) => term ** Math.abs(n)),
    ),
  );

const roots = fc
  .tuple(inTurn(2, 3, 1.5, 0.5, 10), inTurn(1, -1, 2, -2, 3, 0), inTurn(1, 2, 3, 5), inTurn(true, false))
  .map(([base, a, b, isExact]) =>
    draft(
      'expreal',
      { x: isExact ? base ** b : base, r: simplest(a, b) },
      isExact ? base ** a : Math.exp((Math.log(base) * a) / b),
    ),
  );

/** Generated cases of rational-numbers. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  unreduced.map((r) => draft('reduce', { r }, simplest(...r))),
  unreduced.map(([a, b]) => draft('abs', { r: [a, b] }, simplest(Math.abs(a), Math.abs(b)))),
  binary('add', ([a, b], [c, d]) => [a * d + b * c, b * d]),
  binary('sub', ([a, b], [c, d]) => [a * d - b * c, b * d]),
  binary('mul', ([a, b], [c, d]) => [a * c, b * d]),
  binary('div', ([a, b], [c, d]) => [a * d, b * c]),
  powers,
  powers,
  roots,
);
