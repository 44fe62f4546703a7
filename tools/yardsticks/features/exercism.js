// One list for each exercise that has a generator.
import { boards } from '../exercism-features/boards.js';
import { collections } from '../exercism-features/collections.js';
import { numbers } from '../exercism-features/numbers.js';
import { puzzles } from '../exercism-features/puzzles.js';
import { songsAndWords } from '../exercism-features/songs-and-words.js';
import { structures } from '../exercism-features/structures.js';
import { text } from '../exercism-features/text.js';

export const lists = [
  ...text,
  ...numbers,
  ...collections,
  ...songsAndWords,
  ...puzzles,
  ...boards,
  ...structures,
];
