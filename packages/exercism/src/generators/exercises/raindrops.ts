import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';
import { widthTraits } from '../numbers.js';

const SOUNDS = { 3: 'Pling', 5: 'Plang', 7: 'Plong' };
const factorSets = inTurn<(3 | 5 | 7)[]>([], [], [], [3], [5], [7], [3, 5], [3, 7], [5, 7], [3, 5, 7]);
// One of these plus a multiple of 105 has no factor 3, 5 or 7.
const rest = fc
  .tuple(inTurn(1, 2, 4, 11, 13, 37, 53, 104), inTurn(0, 0, 10, 700, 2 ** 25, 2 ** 26))
  .map(([offset, rounds]) => offset + 105 * rounds);

/** Generated cases of raindrops. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(factorSets, rest, inTurn(1, 1, 2))
  .map(([factors, other, power]): Draft => {
    const number = factors.reduce<number>((product, factor) => product * factor ** power, other);
    const expected = factors.map((factor) => SOUNDS[factor]).join('') || String(number);
    return { property: 'convert', input: { number }, expected, traits: widthTraits(number) };
  });
