import type { Arbitrary } from 'fast-check';
import type { Draft } from '../draft.js';
import { guessingGames } from './hangman.js';

/** Generated cases of save-the-cow, which has the rules of hangman. */
export const drafts: Arbitrary<Draft> = guessingGames();
