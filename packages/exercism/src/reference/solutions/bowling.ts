import { ExerciseError, type Solution } from '../solution.js';

/** Checks the rolls, and gives the score, or nothing while the game goes on. */
function play(rolls: number[]): number | undefined {
  if (rolls.some((pins) => pins < 0)) throw new ExerciseError('Negative roll is invalid');
  let [at, end, total] = [0, 0, 0];
  for (let frame = 0; frame < 10; frame++) {
    const [first = 0, second = 0, third = 0] = rolls.slice(at, at + 3);
    const overfull = first === 10 ? second < 10 && second + third > 10 : first + second > 10;
    if (overfull || Math.max(second, third) > 10)
      throw new ExerciseError('Pin count exceeds pins on the lane');
    const bonus = first + second >= 10;
    total += first + second + (bonus ? third : 0);
    end = at + (bonus ? 3 : 2);
    at += first === 10 ? 1 : 2;
  }
  if (rolls.length > end) throw new ExerciseError('Cannot roll after game is over');
  return rolls.length === end ? total : undefined;
}

/** The reference solution to bowling. */
export const solution = {
  score({ previousRolls }: { previousRolls: number[] }) {
    const total = play(previousRolls);
    if (total === undefined) throw new ExerciseError('Score cannot be taken until the end of the game');
    return total;
  },
  roll({ previousRolls, roll }: { previousRolls: number[]; roll: number }) {
    play([...previousRolls, roll]);
    return null;
  },
} satisfies Solution;
