import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, oneTo, upTo } from '../lists.js';

const ACIDS = {
  AUG: 'Methionine',
  UUU: 'Phenylalanine',
  UUC: 'Phenylalanine',
  UUA: 'Leucine',
  UUG: 'Leucine',
  UCU: 'Serine',
  UCC: 'Serine',
  UCA: 'Serine',
  UCG: 'Serine',
  UAU: 'Tyrosine',
  UAC: 'Tyrosine',
  UGU: 'Cysteine',
  UGC: 'Cysteine',
  UGG: 'Tryptophan',
};
type Codon = keyof typeof ACIDS;
const codon = fc.constantFrom(...(Object.keys(ACIDS) as Codon[]));
const stop = inTurn('UAA', 'UAG', 'UGA');

// UUG AUG holds the letters of the stop codon UGA across two codons.
const falseStop = fc
  .tuple(upTo(3, codon), upTo(3, codon))
  .map(([before, after]): Codon[] => [...before, 'UUG', 'AUG', ...after]);
const endings = eachKind<string[]>(
  fc.constant([]),
  fc.tuple(stop, upTo(4, codon)).map((parts) => parts.flat()),
  fc.tuple(stop, oneTo(3, codon), stop, upTo(2, codon)).map((parts) => parts.flat()),
);

// The canonical data lets each track decide about an empty strand, and about unknown and incomplete codons.
/** Generated cases of protein-translation. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(eachKind(lists(codon), oneTo(8, codon), falseStop), endings)
  .filter(([codons, ending]) => codons.length + ending.length > 0)
  .map(([codons, ending]) => ({
    property: 'proteins',
    input: { strand: [...codons, ...ending].join('') },
    expected: codons.map((one) => ACIDS[one]),
  }));
