import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of raindrops. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.constantFrom(1, 2, 4, 11, 13, 17, 37, 53, 1024), fc.nat(2), fc.nat(2), fc.nat(2))
  .map(([rest, threes, fives, sevens]): Draft => {
    const number = rest * 3 ** threes * 5 ** fives * 7 ** sevens;
    const sounds = (threes ? 'Pling' : '') + (fives ? 'Plang' : '') + (sevens ? 'Plong' : '');
    return { property: 'convert', input: { number }, expected: sounds || String(number) };
  });
