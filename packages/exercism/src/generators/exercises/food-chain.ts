import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { verseRanges } from '../songs.js';

const REFRAIN = `She swallowed the cow to catch the goat.
She swallowed the goat to catch the dog.
She swallowed the dog to catch the cat.
She swallowed the cat to catch the bird.
She swallowed the bird to catch the spider that wriggled and jiggled and tickled inside her.
She swallowed the spider to catch the fly.
I don't know why she swallowed the fly. Perhaps she'll die.`.split('\n');
const OPENINGS = [
  'fly.',
  'spider.\nIt wriggled and jiggled and tickled inside her.',
  'bird.\nHow absurd to swallow a bird!',
  'cat.\nImagine that, to swallow a cat!',
  'dog.\nWhat a hog, to swallow a dog!',
  'goat.\nJust opened her throat and swallowed a goat!',
  "cow.\nI don't know how she swallowed a cow!",
];
const verses = [
  ...OPENINGS.map((opening, at) => [opening, ...REFRAIN.slice(-1 - at)].join('\n')),
  "horse.\nShe's dead, of course!",
].map((rest) => `I know an old lady who swallowed a ${rest}`);

/** Generated cases of food-chain. */
export const drafts: fc.Arbitrary<Draft> = verseRanges(verses, '\n\n');
