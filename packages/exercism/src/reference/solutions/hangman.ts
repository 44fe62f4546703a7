import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution of hangman, and of save-the-cow, which is the same game. */
export const solution = {
  guess({ word, guesses }: { word: string; guesses: string[] }) {
    const hidden = new Set(word);
    let state = 'Ongoing';
    let remainingFailures = 9;
    for (const letter of guesses) {
      if (state === 'Win') throw new ExerciseError('cannot guess after the game is won');
      if (state === 'Lose') throw new ExerciseError('cannot guess after the game is lost');
      if (hidden.delete(letter)) state = hidden.size === 0 ? 'Win' : 'Ongoing';
      else if (remainingFailures === 0) state = 'Lose';
      else remainingFailures--;
    }
    const maskedWord = [...word].map((letter) => (hidden.has(letter) ? '_' : letter)).join('');
    return { state, maskedWord, remainingFailures };
  },
} satisfies Solution;
