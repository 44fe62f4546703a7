import fc from 'fast-check';
import type { Draft } from '../draft.js';

const letter = fc.constantFrom(...'abcABC');
const word = fc.tuple(letter, fc.string({ unit: letter, maxLength: 3 })).map((parts) => parts.join(''));
const tally = (text: string) => [/a/gi, /b/gi, /c/gi].map((one) => text.match(one)?.length ?? 0).join();

/** Generated cases of anagram. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(word, fc.uniqueArray(word, { maxLength: 20, size: 'max', selector: (text) => text.toUpperCase() }))
  .map(([subject, candidates]) => ({
    property: 'findAnagrams',
    input: { subject, candidates },
    expected: candidates.filter(
      (other) => tally(other) === tally(subject) && other.toUpperCase() !== subject.toUpperCase(),
    ),
  }));
