import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { lists } from '../lists.js';

// Characters other than the four nucleotides are left open.
const pair = fc.constantFrom(['G', 'C'], ['C', 'G'], ['T', 'A'], ['A', 'U']);

/** Generated cases of rna-transcription. */
export const drafts: fc.Arbitrary<Draft> = lists<readonly string[]>(pair, 1100).map((pairs) => ({
  property: 'toRna',
  input: { dna: pairs.map(([dna]) => dna).join('') },
  expected: pairs.map(([, rna]) => rna).join(''),
}));
