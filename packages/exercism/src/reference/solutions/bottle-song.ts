import type { Solution } from '../solution.js';
import { bottleCounts, type Countdown, withBlankLines } from '../verses.js';

const COUNTS = 'No One Two Three Four Five Six Seven Eight Nine Ten'.split(' ');
const hanging = (count: number) =>
  `${COUNTS[count]} green ${count === 1 ? 'bottle' : 'bottles'} hanging on the wall`;

const verse = (count: number) => [
  `${hanging(count)},`,
  `${hanging(count)},`,
  'And if one green bottle should accidentally fall,',
  `There'll be ${hanging(count - 1).toLowerCase()}.`,
];

/** The reference solution to bottle-song. */
export const solution = {
  recite: (countdown: Countdown) => withBlankLines(bottleCounts(countdown).map(verse)),
} satisfies Solution;
