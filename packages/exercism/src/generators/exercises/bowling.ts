import fc from 'fast-check';
import type { Draft } from '../draft.js';

const pins = fc.oneof({ withCrossShrink: true }, fc.nat(10), fc.constant(10));

/** Bowls a whole game, each ball felling as many of its wished pins as stand. */
function bowl(wishes: number[]) {
  const rolls: number[] = [];
  const stood: number[] = [];
  let [score, standing] = [0, 10];
  let owed: number[] = [];
  const ball = (counts: number) => {
    const felled = Math.min(wishes[rolls.length] ?? 0, standing);
    rolls.push(felled);
    stood.push(standing);
    score += felled * (counts + owed.length);
    owed = owed.map((balls) => balls - 1).filter((balls) => balls > 0);
    const cleared = felled === standing;
    standing = cleared ? 10 : standing - felled;
    return cleared;
  };
  for (let frame = 0; frame < 10; frame++) {
    const strike = ball(1);
    if (strike || ball(1)) owed.push(strike ? 2 : 1);
    standing = 10;
  }
  while (owed.length > 0) ball(0);
  return { rolls, stood, score };
}

/** Generated cases of bowling. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(pins, { maxLength: 30, size: 'max' }), fc.nat(5), fc.nat(20))
  .map(([wishes, variant, place]): Draft => {
    const { rolls, stood, score } = bowl(wishes);
    const cut = place % rolls.length;
    const previousRolls = rolls.slice(0, cut);
    if (variant === 5)
      return {
        property: 'roll',
        input: { previousRolls: rolls, roll: 0 },
        rejects: true,
        traits: ['game-over'],
      };
    if (variant === 4)
      return {
        property: 'roll',
        input: { previousRolls, roll: (stood[cut] ?? 10) + 1 },
        rejects: true,
        traits: ['too-many-pins'],
      };
    if (variant === 3)
      return { property: 'score', input: { previousRolls }, rejects: true, traits: ['unfinished'] };
    return { property: 'score', input: { previousRolls: rolls }, expected: score };
  });
