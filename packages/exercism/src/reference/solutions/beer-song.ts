import type { Solution } from '../solution.js';
import { bottleCounts, type Countdown, withBlankLines } from '../verses.js';

const bottles = (count: number) => `${count || 'no more'} ${count === 1 ? 'bottle' : 'bottles'} of beer`;

function verse(count: number): string[] {
  if (count === 0)
    return [
      `No more bottles of beer on the wall, ${bottles(0)}.`,
      `Go to the store and buy some more, ${bottles(99)} on the wall.`,
    ];
  return [
    `${bottles(count)} on the wall, ${bottles(count)}.`,
    `Take ${count === 1 ? 'it' : 'one'} down and pass it around, ${bottles(count - 1)} on the wall.`,
  ];
}

/** The reference solution to beer-song. */
export const solution = {
  recite: (countdown: Countdown) => withBlankLines(bottleCounts(countdown).map(verse)),
} satisfies Solution;
