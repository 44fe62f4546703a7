import fc from 'fast-check';
import { character, DIGITS } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, oneTo } from '../lists.js';

const property = 'slices';
const digit = character(DIGITS, '0');

// The series grows by a digit for each slice after the first. Characters other than digits are left open.
const valid = fc
  .tuple(
    eachKind(oneTo(2, digit), oneTo(6, digit), fc.array(digit, { minLength: 17, maxLength: 24 })),
    lists(digit),
  )
  .map(([first, more]): Draft => {
    let slice = first.join('');
    const expected = [slice];
    for (const next of more) {
      slice = slice.slice(1) + next;
      expected.push(slice);
    }
    return { property, input: { series: [...first, ...more].join(''), sliceLength: first.length }, expected };
  });

const refused = (series: string, sliceLength: number): Draft => ({
  property,
  input: { series, sliceLength },
  rejects: true,
});
const digits = oneTo(12, digit).map((all) => all.join(''));
const invalid = eachKind(
  fc.tuple(digits, inTurn(1, 2, 256)).map(([series, over]) => refused(series, series.length + over)),
  fc.tuple(digits, inTurn(0, -1, -2)).map(([series, length]) => refused(series, length)),
  inTurn(0, 2).map((length) => refused('', length)),
);

/** Generated cases of series. */
export const drafts: fc.Arbitrary<Draft> = eachKind(valid, valid, invalid);
