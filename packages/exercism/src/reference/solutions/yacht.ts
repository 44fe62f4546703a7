import { ExerciseError, type Solution } from '../solution.js';

const FACES = ['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'];

/** The reference solution of yacht. */
export const solution = {
  score({ dice, category }: { dice: number[]; category: string }) {
    const count = (face: number) => dice.filter((die) => die === face).length;
    const total = dice.reduce((sum, die) => sum + die, 0);
    const sorted = dice.toSorted().join('');
    switch (category) {
      case 'choice':
        return total;
      case 'yacht':
        return new Set(dice).size === 1 ? 50 : 0;
      case 'little straight':
        return sorted === '12345' ? 30 : 0;
      case 'big straight':
        return sorted === '23456' ? 30 : 0;
      case 'four of a kind':
        return 4 * (dice.find((die) => count(die) >= 4) ?? 0);
      case 'full house':
        return dice.every((die) => count(die) === 2 || count(die) === 3) ? total : 0;
    }
    const face = FACES.indexOf(category) + 1;
    if (face === 0) throw new ExerciseError('not a category');
    return face * count(face);
  },
} satisfies Solution;
