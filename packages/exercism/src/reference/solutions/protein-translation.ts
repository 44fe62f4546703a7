import { ExerciseError, type Solution } from '../solution.js';

const CODONS = {
  Methionine: /AUG/,
  Phenylalanine: /UU[UC]/,
  Leucine: /UU[AG]/,
  Serine: /UC[UCAG]/,
  Tyrosine: /UA[UC]/,
  Cysteine: /UG[UC]/,
  Tryptophan: /UGG/,
};
const STOP = /UAA|UAG|UGA/;

/** The reference solution to protein-translation. */
export const solution = {
  proteins({ strand }: { strand: string }) {
    const acids: string[] = [];
    for (let at = 0; at < strand.length; at += 3) {
      const codon = strand.slice(at, at + 3);
      if (STOP.test(codon)) break;
      const [acid] = Object.entries(CODONS).find(([, pattern]) => pattern.test(codon)) ?? [];
      if (!acid) throw new ExerciseError(`invalid codon ${codon}`);
      acids.push(acid);
    }
    return acids;
  },
} satisfies Solution;
