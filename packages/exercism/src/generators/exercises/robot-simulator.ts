import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between, naturals, signed, widthTraits } from '../numbers.js';

// Left open: no instructions, and letters or directions that the exercise does not name.

const COMPASS = ['north', 'east', 'south', 'west'];
const positions = () => fc.record({ x: signed(naturals(41)), y: signed(naturals(41)) });

const created = fc.tuple(positions(), inTurn(...COMPASS)).map(
  ([position, direction]): Draft => ({
    property: 'create',
    input: { position, direction },
    expected: { position, direction },
    traits: widthTraits(position.x, position.y),
  }),
);

/** A route is made of legs. Each has a heading, the turns that lead to it, and a length. */
const routes = (most: number, spins: fc.Arbitrary<number>, lengths: fc.Arbitrary<number>) =>
  fc
    .tuple(
      positions(),
      inTurn<number>(0, 1, 2, 3),
      oneTo(most, fc.tuple(between(0, 3), fc.boolean(), spins, lengths)),
    )
    .map(([position, start, legs]) => {
      let [instructions, facing] = ['', start];
      for (const [heading, isLeft, circles, length] of legs) {
        const turns = ((isLeft ? facing - heading : heading - facing) + 4) % 4;
        instructions += (isLeft ? 'L' : 'R').repeat(turns + 4 * circles) + 'A'.repeat(length);
        facing = heading;
      }
      const towards = (way: number) =>
        legs.reduce((sum, [heading, , , length]) => sum + (heading === way ? length : 0), 0);
      const end = { x: position.x + towards(1) - towards(3), y: position.y + towards(0) - towards(2) };
      return {
        property: 'move',
        input: { position, direction: String(COMPASS[start]), instructions },
        expected: { position: end, direction: String(COMPASS[facing]) },
        traits: widthTraits(position.x, position.y, end.x, end.y),
      };
    })
    .filter(({ input }) => input.instructions !== '');

/** Generated cases of robot-simulator. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  created,
  routes(4, fc.constant(0), between(0, 3)),
  routes(4, between(1, 3), between(0, 2)),
  routes(30, fc.constant(0), between(0, 4)),
  routes(2, between(0, 1), between(256, 300)),
);
