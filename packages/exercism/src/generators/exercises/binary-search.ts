import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, places } from '../lists.js';
import { atLimits, between, signed, widthTraits } from '../numbers.js';

const starts = eachKind(
  between(0, 12),
  between(0, 30).map((below) => 0 - below),
  signed(atLimits(41)),
);

/** The items are distinct, since the exercise does not say which of two equal ones is found. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(lists(fc.constantFrom(1, 2, 3, 10, 95), 1100), starts, places, inTurn(true, true, false))
  .map(([gaps, start, place, present]): Draft => {
    let next = start;
    const all = [0, ...gaps].map((gap) => {
      next += gap;
      return next;
    });
    const at = (place + all.length) % all.length;
    const value = all[at] ?? start;
    const traits = widthTraits(start, next);
    if (present) return { property: 'find', input: { array: all, value }, expected: at, traits };
    return { property: 'find', input: { array: all.toSpliced(at, 1), value }, rejects: true, traits };
  });
