import type { Solution } from '../solution.js';

type Input = { scores: number[] };

const all = ({ scores }: Input) => scores;
const latest = ({ scores }: Input) => scores.at(-1);
const topThree = ({ scores }: Input) => scores.toSorted((a, b) => b - a).slice(0, 3);

/** The reference solution to high-scores. Nothing changes the list, so an earlier question makes no difference. */
export const solution = {
  scores: all,
  latest,
  personalBest: (input: Input) => topThree(input)[0],
  personalTopThree: topThree,
  latestAfterTopThree: latest,
  scoresAfterTopThree: all,
  latestAfterBest: latest,
  scoresAfterBest: all,
} satisfies Solution;
