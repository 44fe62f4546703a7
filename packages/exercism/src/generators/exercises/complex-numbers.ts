import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { between, signed } from '../numbers.js';

type Complex = [number, number];

const nonZero = signed(
  eachKind(
    between(1, 9, 1),
    between(1, 5, 1).map((eighths) => eighths / 8),
    between(1, 40, 1).map((eighths) => eighths / 8),
    between(10, 300, 1),
  ),
);
const general = fc.tuple(nonZero, nonZero);
const complex = eachKind<Complex>(
  fc.constant([0, 0]),
  nonZero.map((a) => [a, 0]),
  nonZero.map((b) => [0, b]),
  ...cycled([general], 5),
);

// Adding zero turns -0 into 0.
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d + 0, a * d + b * c + 0];
const OPERATIONS = {
  add: ([a, b], [c, d]) => [a + c, b + d],
  sub: ([a, b], [c, d]) => [a - c, b - d],
  mul: times,
  div: (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]),
} satisfies Record<string, (left: Complex, right: Complex) => Complex>;

/** Either operand may be a plain real number, as in the canonical data. */
const binary = (property: keyof typeof OPERATIONS) =>
  eachKind<[Complex, Complex, string]>(
    fc.tuple(general, general, fc.constant('neither')),
    fc.tuple(complex, complex, fc.constant('neither')),
    fc.tuple(general, general, inTurn('left', 'right')),
  )
    .map(([z, w, plain]) => ({
      plain,
      z: plain === 'left' ? ([z[0], 0] as Complex) : z,
      w: plain === 'right' ? ([w[0], 0] as Complex) : w,
    }))
    .filter(({ w }) => property !== 'div' || w.some((part) => part !== 0))
    .map(
      ({ z, w, plain }): Draft => ({
        property,
        input: { z1: plain === 'left' ? z[0] : z, z2: plain === 'right' ? w[0] : w },
        expected: OPERATIONS[property](z, w),
        traits: plain === 'neither' ? [] : ['real-operand'],
      }),
    );

const unary = (property: string, result: (z: Complex) => Json) =>
  complex.map((z): Draft => ({ property, input: { z }, expected: result(z) }));

// The result is chosen first, and the input is its logarithm, some whole turns away.
const exp = fc.tuple(general, inTurn(0, 0, 1, -2)).map(
  ([[a, b], turns]): Draft => ({
    property: 'exp',
    input: { z: [Math.log(Math.hypot(a, b)), Math.atan2(b, a) + 2 * Math.PI * turns] },
    expected: [a, b],
  }),
);

/** Generated cases of complex-numbers. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  eachKind(
    unary('real', ([a]) => a),
    unary('imaginary', ([, b]) => b),
  ),
  unary('conjugate', ([a, b]) => [a, 0 - b]),
  unary('abs', ([a, b]) => Math.sqrt(a * a + b * b)),
  exp,
  binary('add'),
  binary('sub'),
  binary('mul'),
  binary('div'),
  binary('div'),
);
