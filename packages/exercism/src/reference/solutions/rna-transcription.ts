import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to rna-transcription. */
export const solution = {
  toRna({ dna }: { dna: string }) {
    if (/[^ACGT]/.test(dna)) throw new ExerciseError('invalid nucleotide in strand');
    return dna.replace(/./g, (base) => 'UGCA'.charAt('ACGT'.indexOf(base)));
  },
} satisfies Solution;
