import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, places, spliced, upTo } from '../lists.js';
import { between, widthTraits } from '../numbers.js';

const factorLists = eachKind<number[]>(
  upTo(2, between(1, 12)),
  // These share factors, repeat, and divide each other.
  oneTo(6, fc.constantFrom(4, 6, 9, 10, 12, 15)),
  fc
    .tuple(oneTo(4, between(2, 30)), places, inTurn(0, 0, 1, 500))
    .map(([rest, place, odd]) => spliced(rest, place, 0, odd)),
  oneTo(12, between(2, 60)),
);

function summed(factors: number[], limit: number): Draft {
  const isMultiple = new Uint8Array(limit);
  for (const factor of factors)
    for (let multiple = factor; factor > 0 && multiple < limit; multiple += factor) isMultiple[multiple] = 1;
  const expected = isMultiple.reduce((sum, marked, number) => sum + marked * number, 0);
  return {
    property: 'sum',
    input: { factors, limit },
    expected,
    traits: [...(factors.includes(0) ? ['zero-factor'] : []), ...widthTraits(expected)],
  };
}

// The limit is a multiple of a factor, or next to one.
const atMultiple = fc
  .tuple(factorLists, between(1, 20, 1), inTurn(0, 1))
  .map(([factors, times, more]) => summed(factors, (factors[0] || 1) * times + more));
const anyLimit = fc.tuple(factorLists, between(1, 2000, 1)).map((parts) => summed(...parts));
const large = fc
  .tuple(oneTo(2, between(1, 2, 1)), between(132_000, 140_000, 1))
  .map((parts) => summed(...parts));

/** Generated cases of sum-of-multiples. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  anyLimit,
  anyLimit,
  anyLimit,
  atMultiple,
  atMultiple,
  atMultiple,
  large,
);
