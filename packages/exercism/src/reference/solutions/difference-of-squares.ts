import type { Solution } from '../solution.js';

type Input = { number: number };

const squareOfSum = ({ number }: Input) => ((number * (number + 1)) / 2) ** 2;
const sumOfSquares = ({ number }: Input) => (number * (number + 1) * (2 * number + 1)) / 6;

/** The reference solution to difference-of-squares. */
export const solution = {
  squareOfSum,
  sumOfSquares,
  differenceOfSquares: (input: Input) => squareOfSum(input) - sumOfSquares(input),
} satisfies Solution;
