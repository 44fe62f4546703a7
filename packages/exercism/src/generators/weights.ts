/** Exercises with one small rule. */
const SIMPLE = new Set([
  'accumulate',
  'allergies',
  'beer-song',
  'bottle-song',
  'collatz-conjecture',
  'diamond',
  'dnd-character',
  'etl',
  'food-chain',
  'grains',
  'hamming',
  'house',
  'leap',
  'prime-factors',
  'proverb',
  'pythagorean-triplet',
  'raindrops',
  'resistor-color',
  'resistor-color-duo',
  'rna-transcription',
  'roman-numerals',
  'rotational-cipher',
  'scrabble-score',
  'secret-handshake',
  'simple-cipher',
  'space-age',
  'sum-of-multiples',
  'twelve-days',
  'two-fer',
]);

/** Exercises with many operations, or many ways for an input to be wrong. */
const BROAD = new Set([
  'all-your-base',
  'bowling',
  'clock',
  'complex-numbers',
  'custom-set',
  'grep',
  'isbn-verifier',
  'list-ops',
  'luhn',
  'matching-brackets',
  'meetup',
  'pangram',
  'phone-number',
  'pig-latin',
  'rational-numbers',
  'triangle',
  'word-count',
  'yacht',
]);

/** An exercise's share of the cases. */
export function weightOf(slug: string): number {
  if (SIMPLE.has(slug)) return 2;
  return BROAD.has(slug) ? 6 : 3;
}
