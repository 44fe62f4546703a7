import { ExerciseError, type Solution } from '../solution.js';

type Rational = [numerator: number, denominator: number];
type Pair = { r1: Rational; r2: Rational };

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

function lowest(numerator: number, denominator: number): Rational {
  if (denominator === 0) throw new ExerciseError('the denominator must not be zero');
  if (numerator === 0) return [0, 1];
  const divisor = gcd(numerator, denominator) * Math.sign(denominator);
  return [numerator / divisor, denominator / divisor];
}

/** The reference solution of rational-numbers. */
export const solution = {
  add: ({ r1: [a, b], r2: [c, d] }: Pair) => lowest(a * d + c * b, b * d),
  sub: ({ r1: [a, b], r2: [c, d] }: Pair) => lowest(a * d - c * b, b * d),
  mul: ({ r1: [a, b], r2: [c, d] }: Pair) => lowest(a * c, b * d),
  div: ({ r1: [a, b], r2: [c, d] }: Pair) => lowest(a * d, b * c),
  abs: ({ r: [a, b] }: { r: Rational }) => lowest(Math.abs(a), Math.abs(b)),
  exprational: ({ r: [a, b], n }: { r: Rational; n: number }) =>
    n < 0 ? lowest(b ** -n, a ** -n) : lowest(a ** n, b ** n),
  expreal({ x, r }: { x: number; r: Rational }) {
    const [a, b] = lowest(...r);
    if (x >= 0) return x ** (a / b);
    if (b % 2 === 0) throw new ExerciseError('an even root of a negative number is not real');
    return (-1) ** a * (-x) ** (a / b);
  },
  reduce: ({ r }: { r: Rational }) => lowest(...r),
} satisfies Solution;
