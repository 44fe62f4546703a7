import fc from 'fast-check';
import type { Draft } from '../draft.js';

const space = fc.string({ unit: fc.constantFrom(...' \t\n\r'), maxLength: 3 });
const filler = fc.string({ unit: fc.constantFrom(...'1 ,?!\n:'), maxLength: 4 });
const remark = (heyBob: string, expected: string): Draft => ({
  property: 'response',
  input: { heyBob },
  expected,
});
const speech = fc
  .tuple(
    filler,
    fc.constantFrom('', 'hi', 'OK', 'Hi', 'OK go', 'GO NOW'),
    filler,
    fc.constantFrom(...'.?!7'),
    space,
  )
  .map((parts) => {
    const [, words, , end] = parts;
    const text = parts.join('');
    const isYelled = ['OK', 'GO NOW'].includes(words);
    if (end === '?') return remark(text, isYelled ? "Calm down, I know what I'm doing!" : 'Sure.');
    return remark(text, isYelled ? 'Whoa, chill out!' : 'Whatever.');
  });

/** Generated cases of bob. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  { arbitrary: speech, weight: 8 },
  { arbitrary: space.map((silence) => remark(silence, 'Fine. Be that way!')), weight: 1 },
);
