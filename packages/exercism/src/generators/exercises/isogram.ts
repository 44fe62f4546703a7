import fc from 'fast-check';
import { character, everyOne, LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, places, spliced } from '../lists.js';

const letters = eachKind(
  fc.shuffledSubarray([...LOWER], { maxLength: 5 }),
  fc.shuffledSubarray([...LOWER]),
  everyOne(LOWER).map((all) => [...all]),
);
const gaps = eachKind(fc.constant<[number, string][]>([]), oneTo(6, fc.tuple(places, character(' -'))));
const repeat = fc.record({
  letter: eachKind(inTurn('a', 'z'), character(LOWER)),
  first: places,
  second: places,
  capitals: inTurn(0, 1, 2, 3),
});

/** Distinct letters, with at most one of them twice. Only spaces and hyphens come between: the exercise names no others. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(letters, inTurn(0, 1, 3), gaps, eachKind(fc.constant(undefined), repeat, repeat))
  .map(([distinct, everyNth, added, twice]) => {
    let chars = distinct
      .filter((one) => one !== twice?.letter)
      .map((one, at) => (at % everyNth === 0 ? one.toUpperCase() : one));
    if (twice) {
      const copy = (bit: number) => (twice.capitals & bit ? twice.letter.toUpperCase() : twice.letter);
      chars = spliced(spliced(chars, twice.first, 0, copy(1)), twice.second, 0, copy(2));
    }
    for (const [place, gap] of added) chars = spliced(chars, place, 0, gap);
    return { property: 'isIsogram', input: { phrase: chars.join('') }, expected: !twice };
  });
