import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: an empty word, and anything but lowercase letters.

const alphabets = fc.shuffledSubarray([...LOWER], { minLength: 26 });
/** Each failure says where it comes among the guesses, and which kind it is. */
const failures = fc.array(fc.tuple(between(0, 30), fc.constantFrom('new', 'new', 'again')), {
  minLength: 9,
  maxLength: 9,
});

/** Builds a game from its end: the state, and how many failures come before the guess that decides it. */
function games(state: string, failed: fc.Arbitrary<number>) {
  const spellings = eachKind(oneTo(4, between(0, 2)), oneTo(20, between(0, 13)));
  return fc
    .tuple(alphabets, spellings, between(0, 13), failures, failed)
    .map(([alphabet, spelling, found, slips, count]) => {
      const word = spelling.map((at) => alphabet[at]).join('');
      const letters = alphabet.filter((letter) => word.includes(letter));
      const absent = alphabet.filter((letter) => !word.includes(letter));
      const shown = state === 'Win' ? letters : letters.slice(0, found % letters.length);
      const guesses = state === 'Win' ? shown.slice(1) : [...shown];
      for (const [at, [place, kind]] of slips.slice(0, count).entries()) {
        const before = place % (guesses.length + 1);
        const repeated = kind === 'again' ? guesses[before - 1] : undefined;
        guesses.splice(before, 0, repeated ?? String(absent[at]));
      }
      if (state === 'Win') guesses.push(String(shown[0]));
      if (state === 'Lose') guesses.push(String(found % 2 === 0 ? absent[9] : guesses[0]));
      const maskedWord = word.replace(/./g, (letter) => (shown.includes(letter) ? letter : '_'));
      return {
        property: 'guess',
        input: { word, guesses },
        expected: { state, maskedWord, remainingFailures: 9 - count },
      };
    });
}

const someFailures = () => eachKind(between(0, 8), between(9, 9));
const won = () => games('Win', someFailures());
const lost = () => games('Lose', fc.constant(9));

/** One more guess after the end: a letter of the word, hidden if there is one, or a letter that is not in it. */
const late = (ended: ReturnType<typeof games>) =>
  fc.tuple(ended, inTurn(true, false)).map(
    ([
      {
        property,
        input: { word, guesses },
      },
      isInWord,
    ]): Draft => {
      const fresh = [...LOWER].find(
        (letter) => word.includes(letter) === isInWord && !guesses.includes(letter),
      );
      return { property, input: { word, guesses: [...guesses, fresh ?? word.charAt(0)] }, rejects: true };
    },
  );

/** Each exercise with these rules needs an arbitrary of its own, to get a full round of the kinds. */
export function guessingGames(): fc.Arbitrary<Draft> {
  return eachKind<Draft>(games('Ongoing', someFailures()), won(), lost(), late(won()), late(lost()));
}

/** Generated cases of hangman. */
export const drafts: fc.Arbitrary<Draft> = guessingGames();
