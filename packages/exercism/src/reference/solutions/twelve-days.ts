import type { Solution } from '../solution.js';
import { type VerseRange, verseNumbers } from '../verses.js';

const DAYS = [
  ['first', 'a Partridge in a Pear Tree'],
  ['second', 'two Turtle Doves'],
  ['third', 'three French Hens'],
  ['fourth', 'four Calling Birds'],
  ['fifth', 'five Gold Rings'],
  ['sixth', 'six Geese-a-Laying'],
  ['seventh', 'seven Swans-a-Swimming'],
  ['eighth', 'eight Maids-a-Milking'],
  ['ninth', 'nine Ladies Dancing'],
  ['tenth', 'ten Lords-a-Leaping'],
  ['eleventh', 'eleven Pipers Piping'],
  ['twelfth', 'twelve Drummers Drumming'],
];

function verse(day: number): string {
  const gifts = DAYS.slice(0, day).map(([, gift]) => gift);
  if (day > 1) gifts[0] = `and ${gifts[0]}`;
  return `On the ${DAYS[day - 1]?.[0]} day of Christmas my true love gave to me: ${gifts.reverse().join(', ')}.`;
}

/** The reference solution to twelve-days. */
export const solution = {
  recite: (range: VerseRange) => verseNumbers(range).map(verse),
} satisfies Solution;
