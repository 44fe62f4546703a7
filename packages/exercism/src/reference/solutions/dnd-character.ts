import type { Solution } from '../solution.js';

const modifier = ({ score }: { score: number }) => Math.floor((score - 10) / 2);

function ability(): number {
  const dice = Array.from({ length: 4 }, () => 1 + Math.floor(Math.random() * 6));
  return dice.reduce((sum, die) => sum + die) - Math.min(...dice);
}

/** The reference solution to dnd-character. */
export const solution = {
  modifier,
  ability,
  character() {
    const constitution = ability();
    return {
      strength: ability(),
      dexterity: ability(),
      constitution,
      intelligence: ability(),
      wisdom: ability(),
      charisma: ability(),
      hitpoints: 10 + modifier({ score: constitution }),
    };
  },
} satisfies Solution;
