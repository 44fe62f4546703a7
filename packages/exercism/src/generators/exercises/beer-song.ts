import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { countdowns } from '../songs.js';

const STOCK = [...Array.from({ length: 98 }, (_, at) => `${99 - at} bottles`), '1 bottle'];
const verses = [
  ...STOCK.slice(1).map(
    (left, at) =>
      `${STOCK[at]} of beer on the wall, ${STOCK[at]} of beer.\nTake one down and pass it around, ${left} of beer on the wall.`,
  ),
  '1 bottle of beer on the wall, 1 bottle of beer.\nTake it down and pass it around, no more bottles of beer on the wall.',
  'No more bottles of beer on the wall, no more bottles of beer.\nGo to the store and buy some more, 99 bottles of beer on the wall.',
];

/** Generated cases of beer-song. */
export const drafts: fc.Arbitrary<Draft> = countdowns(verses, 99);
