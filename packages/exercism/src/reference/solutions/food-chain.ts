import type { Solution } from '../solution.js';
import { type VerseRange, verseNumbers, withBlankLines } from '../verses.js';

const WRIGGLED = 'wriggled and jiggled and tickled inside her';
const REMARKS = {
  fly: "I don't know why she swallowed the fly. Perhaps she'll die.",
  spider: `It ${WRIGGLED}.`,
  bird: 'How absurd to swallow a bird!',
  cat: 'Imagine that, to swallow a cat!',
  dog: 'What a hog, to swallow a dog!',
  goat: 'Just opened her throat and swallowed a goat!',
  cow: "I don't know how she swallowed a cow!",
  horse: "She's dead, of course!",
};
const ANIMALS = Object.keys(REMARKS);

function verse(number: number): string[] {
  const [animal, remark = ''] = Object.entries(REMARKS)[number - 1] ?? [];
  const lines = [`I know an old lady who swallowed a ${animal}.`, remark];
  if (animal === 'fly' || animal === 'horse') return lines;
  for (let at = number - 1; at > 0; at--) {
    const prey = ANIMALS[at - 1] === 'spider' ? `spider that ${WRIGGLED}` : ANIMALS[at - 1];
    lines.push(`She swallowed the ${ANIMALS[at]} to catch the ${prey}.`);
  }
  return [...lines, REMARKS.fly];
}

/** The reference solution to food-chain. */
export const solution = {
  recite: (range: VerseRange) => withBlankLines(verseNumbers(range).map(verse)),
} satisfies Solution;
