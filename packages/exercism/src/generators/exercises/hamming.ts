import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists } from '../lists.js';
import { between } from '../numbers.js';

const property = 'distance';
/** Each site is a base, and how far on in the alphabet the other strand's base is. */
const sites = eachKind(
  lists(fc.tuple(fc.nat(3), fc.constantFrom(0, 0, 1, 2, 3)), 1100),
  lists(fc.tuple(fc.nat(3), between(1, 3))),
);
const strands = sites.map((all) => ({
  strand1: all.map(([base]) => 'ACGT'[base]).join(''),
  strand2: all.map(([base, shift]) => 'ACGT'[(base + shift) % 4]).join(''),
  distance: all.filter(([, shift]) => shift > 0).length,
}));

const equal = strands.map(({ distance, ...input }): Draft => ({ property, input, expected: distance }));
const unequal = fc
  .tuple(strands, inTurn('both', 'prefix', 'empty'), inTurn(false, true))
  .map(([{ strand1, strand2 }, kind, swapped]): Draft => {
    const [long, short] = [`${strand1}A`, { both: strand2, prefix: strand1, empty: '' }[kind]];
    return {
      property,
      input: swapped ? { strand1: short, strand2: long } : { strand1: long, strand2: short },
      rejects: true,
    };
  });

/** Generated cases of hamming. */
export const drafts: fc.Arbitrary<Draft> = eachKind(equal, equal, unequal);
