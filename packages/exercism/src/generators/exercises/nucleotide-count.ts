import fc from 'fast-check';
import { character } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, spliced } from '../lists.js';
import { between } from '../numbers.js';

const property = 'nucleotideCounts';
const base = fc.constantFrom('A', 'C', 'G', 'T');
const oneBase = fc.tuple(base, between(256, 300)).map(([only, length]) => cycled([only], length));

const valid = eachKind(lists(base, 1100), oneTo(8, base), oneBase).map((bases): Draft => {
  const expected = { A: 0, C: 0, G: 0, T: 0 };
  for (const one of bases) expected[one]++;
  return { property, input: { strand: bases.join('') }, expected };
});

// Whether "a" is a nucleotide is left open.
const flawed = (stray: fc.Arbitrary<string>, place: fc.Arbitrary<number>) =>
  fc.tuple(oneTo(12, base), place, stray).map(
    ([bases, at, char]): Draft => ({
      property,
      input: { strand: spliced<string>(bases, at, 0, char).join('') },
      rejects: true,
    }),
  );
const invalid = eachKind(
  flawed(fc.constant('U'), places),
  flawed(character('BNXZ', '0-,|'), places),
  flawed(inTurn('\n', ' '), fc.constant(-1)),
);

/** Generated cases of nucleotide-count. */
export const drafts: fc.Arbitrary<Draft> = eachKind(valid, invalid);
