import { isJsonObject } from '@conformkit/core';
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

const ABILITIES = ['strength', 'dexterity', 'constitution', 'intelligence', 'wisdom', 'charisma'];
const CHARACTERS = 100;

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
  'six-abilities-and-hitpoints': async (_input: object, call) => {
    const rolled: number[][] = [];
    while (rolled.length < CHARACTERS) {
      const hero = await call('character', {});
      if (!isJsonObject(hero)) return 'a character is not an object';
      const scores = ABILITIES.map((name) => Number(hero[name]));
      if (!scores.every((score) => Number.isInteger(score) && score >= 3 && score <= 18))
        return 'an ability is not a whole number from 3 to 18';
      if (hero.hitpoints !== 5 + Math.floor(Number(hero.constitution) / 2))
        return 'the hitpoints are not 10 plus the constitution modifier';
      rolled.push(scores);
    }
    const histories = ABILITIES.map((_, at) => rolled.map((scores) => scores[at]));
    if (histories.some((scores) => new Set(scores).size === 1))
      return 'an ability is the same in every character';
    if (new Set(histories.map(String)).size < ABILITIES.length) return 'two abilities are always equal';
    return undefined;
  },
} satisfies Laws;
