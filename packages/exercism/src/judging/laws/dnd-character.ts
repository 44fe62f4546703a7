import type { Laws } from './law.js';

const ROLLS = 1500;

/** By the Dvoretzky-Kiefer-Wolfowitz inequality, fair dice stray further than this less than once in a billion runs. */
const MAX_GAP = 0.085;

const FACES = [1, 2, 3, 4, 5, 6];

/** The score of every way that four dice can fall. */
function fairScores(): number[] {
  let throws: number[][] = [[]];
  for (let die = 0; die < 4; die++) throws = throws.flatMap((dice) => FACES.map((face) => [...dice, face]));
  return throws.map((dice) => dice.reduce((sum, face) => sum + face) - Math.min(...dice));
}

const shareUpTo = (limit: number, scores: readonly number[]): number =>
  scores.filter((score) => score <= limit).length / scores.length;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** The laws of dnd-character. */
export const laws = {
  'best-three-of-four-dice': async (_input: object, call) => {
    const scores: number[] = [];
    while (scores.length < ROLLS) {
      const score = await call('ability', {});
      if (typeof score !== 'number' || !Number.isInteger(score) || score < 3 || score > 18)
        return 'an ability is not a whole number from 3 to 18';
      scores.push(score);
    }
    const fair = fairScores();
    for (let limit = 3; limit < 18; limit++) {
      const found = shareUpTo(limit, scores);
      const expected = shareUpTo(limit, fair);
      if (Math.abs(found - expected) > MAX_GAP)
        return `${percent(found)} of ${ROLLS} abilities are ${limit} or less, but the best three of four dice give ${percent(expected)}`;
    }
    return undefined;
  },
} satisfies Laws;
