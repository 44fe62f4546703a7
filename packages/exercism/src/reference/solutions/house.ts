import type { Solution } from '../solution.js';
import { type VerseRange, verseNumbers } from '../verses.js';

const LINKS = [
  'the house that Jack built.',
  'the malt that lay in',
  'the rat that ate',
  'the cat that killed',
  'the dog that worried',
  'the cow with the crumpled horn that tossed',
  'the maiden all forlorn that milked',
  'the man all tattered and torn that kissed',
  'the priest all shaven and shorn that married',
  'the rooster that crowed in the morn that woke',
  'the farmer sowing his corn that kept',
  'the horse and the hound and the horn that belonged to',
];

const verse = (number: number) => `This is ${LINKS.slice(0, number).reverse().join(' ')}`;

/** The reference solution to house. */
export const solution = {
  recite: (range: VerseRange) => verseNumbers(range).map(verse),
} satisfies Solution;
