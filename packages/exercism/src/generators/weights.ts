/** Exercises with one small rule. */
const SIMPLE = new Set([
  'accumulate',
  'allergies',
  'collatz-conjecture',
  'dnd-character',
  'grains',
  'hamming',
  'leap',
  'prime-factors',
  'pythagorean-triplet',
  'raindrops',
  'roman-numerals',
  'rotational-cipher',
  'simple-cipher',
  'space-age',
  'sum-of-multiples',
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
  'rational-numbers',
  'triangle',
  'yacht',
]);

/** An exercise's share of the cases. A run of 2,000 gives about 10 cases for each unit. */
export function weightOf(slug: string): number {
  if (SIMPLE.has(slug)) return 2;
  return BROAD.has(slug) ? 6 : 3;
}
