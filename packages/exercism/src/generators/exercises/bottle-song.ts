import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { countdowns } from '../songs.js';

const STOCK = [
  ...['Ten', 'Nine', 'Eight', 'Seven', 'Six', 'Five', 'Four', 'Three', 'Two'].map(
    (count) => `${count} green bottles`,
  ),
  'One green bottle',
  'No green bottles',
];
const verses = STOCK.slice(1).map((left, at) => {
  const opening = `${STOCK[at]} hanging on the wall,\n`.repeat(2);
  return `${opening}And if one green bottle should accidentally fall,\nThere'll be ${left.toLowerCase()} hanging on the wall.`;
});

/** Generated cases of bottle-song. */
export const drafts: fc.Arbitrary<Draft> = countdowns(verses, 10);
