import type { Solution } from '../solution.js';

const sorted = (word: string) => [...word].sort().join('');

/** The reference solution to anagram. */
export const solution = {
  findAnagrams({ subject, candidates }: { subject: string; candidates: string[] }) {
    const target = subject.toLowerCase();
    return candidates.filter((candidate) => {
      const word = candidate.toLowerCase();
      return word !== target && sorted(word) === sorted(target);
    });
  },
} satisfies Solution;
