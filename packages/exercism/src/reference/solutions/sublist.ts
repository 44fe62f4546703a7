import type { Solution } from '../solution.js';

function contains(whole: readonly number[], part: readonly number[]): boolean {
  for (let start = 0; start + part.length <= whole.length; start++) {
    if (part.every((item, at) => item === whole[start + at])) return true;
  }
  return false;
}

/** The reference solution of sublist. */
export const solution = {
  sublist({ listOne, listTwo }: { listOne: number[]; listTwo: number[] }) {
    if (contains(listTwo, listOne)) return listOne.length === listTwo.length ? 'equal' : 'sublist';
    return contains(listOne, listTwo) ? 'superlist' : 'unequal';
  },
} satisfies Solution;
