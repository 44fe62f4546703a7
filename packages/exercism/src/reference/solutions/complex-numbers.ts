import { ExerciseError, type Solution } from '../solution.js';

type Complex = [real: number, imaginary: number];
type Operand = Complex | number;

const lift = (z: Operand): Complex => (typeof z === 'number' ? [z, 0] : z);
const unary =
  <Result>(rule: (z: Complex) => Result) =>
  ({ z }: { z: Operand }) =>
    rule(lift(z));
const binary =
  (rule: (left: Complex, right: Complex) => Complex) =>
  ({ z1, z2 }: { z1: Operand; z2: Operand }) =>
    rule(lift(z1), lift(z2));

/** The reference solution to complex-numbers. */
export const solution = {
  real: unary(([a]) => a),
  imaginary: unary(([, b]) => b),
  abs: unary(([a, b]) => Math.hypot(a, b)),
  conjugate: unary(([a, b]) => [a, 0 - b]),
  exp: unary(([a, b]) => [Math.exp(a) * Math.cos(b), Math.exp(a) * Math.sin(b)]),
  add: binary(([a, b], [c, d]) => [a + c, b + d]),
  sub: binary(([a, b], [c, d]) => [a - c, b - d]),
  mul: binary(([a, b], [c, d]) => [a * c - b * d, a * d + b * c]),
  div: binary(([a, b], [c, d]) => {
    const norm = c * c + d * d;
    if (norm === 0) throw new ExerciseError('division by zero');
    return [(a * c + b * d) / norm, (b * c - a * d) / norm];
  }),
} satisfies Solution;
