import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to all-your-base. */
export const solution = {
  rebase({ inputBase, digits, outputBase }: { inputBase: number; digits: number[]; outputBase: number }) {
    if (inputBase < 2) throw new ExerciseError('input base must be >= 2');
    if (outputBase < 2) throw new ExerciseError('output base must be >= 2');
    if (digits.some((digit) => digit < 0 || digit >= inputBase))
      throw new ExerciseError('all digits must satisfy 0 <= d < input base');
    let rest = digits.reduce((value, digit) => value * BigInt(inputBase) + BigInt(digit), 0n);
    const result: number[] = [];
    do {
      result.unshift(Number(rest % BigInt(outputBase)));
      rest /= BigInt(outputBase);
    } while (rest > 0n);
    return result;
  },
} satisfies Solution;
