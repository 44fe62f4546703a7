import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to nucleotide-count. */
export const solution = {
  nucleotideCounts({ strand }: { strand: string }) {
    if (/[^ACGT]/.test(strand)) throw new ExerciseError('invalid nucleotide in strand');
    return Object.fromEntries([...'ACGT'].map((base) => [base, strand.split(base).length - 1]));
  },
} satisfies Solution;
