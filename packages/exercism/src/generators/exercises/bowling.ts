import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { between } from '../numbers.js';

/** The pins that a frame's two balls fell. A strike has no second ball. */
const frame = eachKind<number[]>(
  fc.constant([0, 0]),
  fc.tuple(fc.nat(9), fc.nat(9)).map(([first, second]) => [first, second % (10 - first)]),
  fc.constant([5, 4]),
  between(1, 9).map((first) => [first, 10 - first]),
  fc.constant([0, 10]),
  fc.constant([10]),
  fc.constant([10]),
);
const strikeOr = fc.oneof({ withCrossShrink: true }, frame, fc.constant<number[]>([10]));

/** Ten frames, and two more from which the fill balls are taken. */
const games = fc.tuple(...cycled([frame], 8), ...cycled([strikeOr], 4)).map((frames) => {
  const balls = frames.flat();
  const stood = frames.flatMap(([first = 0, ...rest]) => [10, ...rest.map(() => 10 - first)]);
  let [score, start, end] = [0, 0, 0];
  for (const own of frames.slice(0, 10)) {
    end = start + (total(own) === 10 ? 3 : 2);
    score += total(balls.slice(start, end));
    start += own.length;
  }
  return { rolls: balls.slice(0, end), stood, score };
});

function total(balls: number[]): number {
  return balls.reduce((sum, pins) => sum + pins, 0);
}

/** How many balls before the end of the game a mistake comes. Most rules are about the tenth frame. */
const fromEnd = () => eachKind(fc.constant(0), fc.constant(1), between(2, 20));
const badRoll = (previousRolls: number[], roll: number, flaw: string): Draft => ({
  property: 'roll',
  input: { previousRolls, roll },
  rejects: true,
  traits: [flaw],
});
const stopped = () =>
  fc.tuple(games, fromEnd()).map(([{ rolls, stood }, back]) => {
    const cut = Math.max(0, rolls.length - 1 - back);
    return { previousRolls: rolls.slice(0, cut), standing: stood[cut] ?? 10 };
  });

const scored = games.map(
  ({ rolls, score }): Draft => ({ property: 'score', input: { previousRolls: rolls }, expected: score }),
);
const tooMany = stopped().map(({ previousRolls, standing }) =>
  badRoll(previousRolls, standing + 1, 'too-many-pins'),
);
// The balls of the tenth frame, where the pins are or are not set up again, and a next ball that fells too many.
const tenth = fc.tuple(between(1, 9), inTurn(0, 1, 2, 3, 4, 5)).map(([pins, kind]) => {
  const balls =
    [[10, pins, 11 - pins], [10, pins, 10], [pins, 11 - pins], [11], [10, 10, 11], [pins, 10 - pins, 11]][
      kind
    ] ?? [];
  return badRoll([...cycled([0], 18), ...balls.slice(0, -1)], balls.at(-1) ?? 11, 'too-many-pins');
});
const negative = stopped().map(({ previousRolls }) => badRoll(previousRolls, -1, 'negative-roll'));
const over = fc
  .tuple(games, inTurn(0, 0, 1, 10))
  .map(([{ rolls }, roll]) => badRoll(rolls, roll, 'game-over'));
const unfinished = stopped().map(
  ({ previousRolls }): Draft => ({
    property: 'score',
    input: { previousRolls },
    rejects: true,
    traits: ['unfinished'],
  }),
);

/** Generated cases of bowling. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  scored,
  scored,
  scored,
  scored,
  tooMany,
  tooMany,
  tenth,
  negative,
  over,
  over,
  unfinished,
  unfinished,
);
