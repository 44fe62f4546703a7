import fc from 'fast-check';
import { character } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, spliced } from '../lists.js';

const pair = fc.constantFrom('()', '[]', '{}');
const inserted = (pieces: [string, number][], start: string[]) =>
  pieces.reduce((chars, [piece, place]) => spliced(chars, place, 0, ...piece), start);

const nested = lists(pair).map((pairs) => [
  ...pairs.map((one) => one.charAt(0)),
  ...pairs.map((one) => one.charAt(1)).reverse(),
]);
const branching = oneTo(12, fc.tuple(pair, places)).map((pairs) => inserted(pairs, []));
const bracket = inTurn(...'()[]{}');

/** One edit to a balanced text. The last four keep the number of openers and closers of each kind. */
const edits = eachKind<(chars: string[]) => string[]>(
  ...cycled([fc.constant((chars: string[]) => chars)], 3),
  fc.tuple(places, bracket).map(
    ([place, char]) =>
      (chars) =>
        spliced(chars, place, 0, char),
  ),
  fc.tuple(places, bracket).map(
    ([place, char]) =>
      (chars) =>
        spliced(chars, place, 1, char),
  ),
  places.map((place) => (chars) => spliced(chars, place, 1)),
  fc.tuple(places, inTurn(')(', '][', '}{')).map(
    ([place, text]) =>
      (chars) =>
        spliced(chars, place, 0, ...text),
  ),
  fc.tuple(places, inTurn('([)]', '{(()})', '[{[]]}', '({[])}')).map(
    ([place, text]) =>
      (chars) =>
        spliced(chars, place, 0, ...text),
  ),
  // Two closers change places, so their pairs cross.
  fc.constant((chars) => [...chars.join('').replace(/(.*)([)\]}])(?!\2)([)\]}])/, '$1$3$2')]),
  inTurn(')(', '][', '}{').map((text) => (chars) => [text.charAt(0), ...chars, text.charAt(1)]),
);

const noise = eachKind(
  fc.constant<[string, number][]>([]),
  oneTo(8, fc.tuple(character('a 1', '<>', '"\'\\\n|'), places)),
);

function cancelsOut(text: string): boolean {
  const shorter = text.replace(/\(\)|\[\]|\{\}|[^()[\]{}]/g, '');
  return shorter === text ? text === '' : cancelsOut(shorter);
}

/** Generated cases of matching-brackets. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(eachKind(branching, nested), edits, noise)
  .map(([chars, edit, others]): Draft => {
    const value = inserted(others, edit(chars)).join('');
    return { property: 'isPaired', input: { value }, expected: cancelsOut(value) };
  });
