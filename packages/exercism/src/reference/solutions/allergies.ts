import type { Solution } from '../solution.js';

const ALLERGENS = ['eggs', 'peanuts', 'shellfish', 'strawberries', 'tomatoes', 'chocolate', 'pollen', 'cats'];
const list = ({ score }: { score: number }) => ALLERGENS.filter((_, bit) => score & (1 << bit));

/** The reference solution to allergies. */
export const solution = {
  allergicTo: ({ item, score }: { item: string; score: number }) => list({ score }).includes(item),
  list,
} satisfies Solution;
