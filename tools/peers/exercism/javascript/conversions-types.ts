// The proofs and inputs that conversions.js adapts.
import type { Exercise } from './adapter.js';

export type Tree = { value: string; left: Tree; right: Tree } | Record<never, never>;
type Verses = { startVerse: number; endVerse: number };
type Entry = { date: string; description: string; amountInCents: number };

export interface Exercises {
  'all-your-base': Exercise<
    { convert(digits: number[], from: number, to: number): number[] },
    { digits: number[]; inputBase: number; outputBase: number }
  >;
  dominoes: Exercise<{ chain(dominoes: number[][]): number[][] | null }, { dominoes: number[][] }>;
  gigasecond: Exercise<{ gigasecond(moment: Date): Date }, { moment: string }>;
  grep: Exercise<{ script: string }, { flags: string[]; pattern: string; files: string[] }>;
  ledger: Exercise<
    {
      createEntry(date: string, description: string, cents: number): object;
      formatEntries(currency: string, locale: string, entries: object[]): string;
    },
    { currency: string; locale: string; entries: Entry[] }
  >;
  meetup: Exercise<
    { meetup(year: number, month: number, week: string, day: string): Date },
    { year: number; month: number; week: string; dayofweek: string }
  >;
  'nucleotide-count': Exercise<{ countNucleotides(strand: string): string }, { strand: string }>;
  'ocr-numbers': Exercise<{ convert(text: string): string }, { rows: string[] }>;
  prism: Exercise<
    { findSequence(start: object, prisms: object[]): number[] },
    { start: object; prisms: object[] }
  >;
  proverb: Exercise<{ proverb(...words: string[]): string }, { strings: string[] }>;
  'pythagorean-triplet': Exercise<
    { triplets(options: { sum: number }): { toArray(): number[] }[] },
    { n: number }
  >;
  'relative-distance': Exercise<
    { degreesOfSeparation(tree: object, from: string, to: string): number },
    { familyTree: object; personA: string; personB: string }
  >;
  'resistor-color': Exercise<{ COLORS: string[] }, object>;
  'run-length-encoding': Exercise<
    { encode(text: string): string; decode(text: string): string },
    { string: string }
  >;
  satellite: Exercise<
    { treeFromTraversals(preorder: string[], inorder: string[]): Tree },
    { preorder: string[]; inorder: string[] }
  >;
  'space-age': Exercise<
    { age(planet: string, seconds: number): number },
    { planet: string; seconds: number }
  >;
  tournament: Exercise<{ tournamentTally(text: string): string }, { rows: string[] }>;
  'twelve-days': Exercise<{ recite(start: number, end: number): string }, Verses>;
  'two-fer': Exercise<{ twoFer(name?: string): string }, { name: string | null }>;
}
