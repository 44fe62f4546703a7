import type { Laws } from './law.js';

const ROLLS = 400;

/** The laws of dnd-character. */
export const laws = {
  // Four dice less the lowest average 12.24 with a deviation of 2.85, so these bounds are seven standard errors away.
  'best-three-of-four-dice': async (_input: object, call) => {
    const scores: number[] = [];
    while (scores.length < ROLLS) {
      const score = await call('ability', {});
      if (typeof score !== 'number' || !Number.isInteger(score) || score < 3 || score > 18)
        return 'an ability is not a whole number from 3 to 18';
      scores.push(score);
    }
    if (new Set(scores).size < 8) return `${ROLLS} abilities took fewer than 8 different values`;
    const mean = scores.reduce((sum, score) => sum + score) / ROLLS;
    return Math.abs(mean - 12.24) < 1
      ? undefined
      : `${ROLLS} abilities average ${mean.toFixed(1)}, but the best three of four dice average 12.2`;
  },
} satisfies Laws;
