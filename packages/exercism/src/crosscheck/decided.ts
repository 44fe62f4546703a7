import { isJsonObject, type Json, type JsonObject, type Sample } from '@conformkit/core';
import { aboutOp, entryOf } from '../domain/profiles/load.js';
import {
  ascending,
  between,
  both,
  distinct,
  list,
  neverTakesFromEmpty,
  type Range,
  rectangular,
  text,
  whole,
} from './ranges.js';

const small = whole(-1000, 1000);
const numbers = list(small);
const set = both(numbers, distinct);
const complex = list(between(-10, 10), 2, 2);
const rational = both(list(whole(-100, 100), 2, 2), (pair) => !(pair as Json[]).includes(0));
const ascii = text(/^[ -~]*$/);
const lowerCase = text(/^[a-z]*$/);
const word = text(/^[a-zA-Z]+$/);
const plainText = text(/^[a-zA-Z\d ,.]*$/);
const time = { hour: small, minute: whole(-10_000, 10_000) };
const rowsOfText = (signs: RegExp) => both(list(text(signs), 1), rectangular);
const guessing = { word: text(/^[a-z]+$/), guesses: list(text(/^[a-z]$/)) };
const isNotFlat: Range = (sides) => {
  const [a = 0, b = 0, c = 0] = (sides as number[]).toSorted((x, y) => x - y);
  return Math.abs(a + b - c) > 1e-6;
};

/**
 * By exercise or operation: the input keys that may be edited, each with the values for which the exercise's
 * description decides the result. An input with a listed key outside its range is left as it is.
 */
const DECIDED: Record<string, Record<string, Range>> = {
  accumulate: { list: list((item, input) => word(item, input) || small(item, input)) },
  acronym: { phrase: text(/^(?:[A-Z]?[a-z]+|[A-Z]+)(?:[ -](?:[A-Z]?[a-z]+|[A-Z]+))*$/) },
  'affine-cipher/encode': { phrase: plainText },
  'all-your-base': {
    inputBase: whole(2, 100),
    outputBase: whole(2, 100),
    digits: list((digit, input) => whole(0, Number(input.inputBase) - 1)(digit, input), 1, 4),
  },
  allergies: { score: whole(0, 2000) },
  anagram: { subject: word, candidates: both(list(word), distinct) },
  'armstrong-numbers': { number: whole(0, 9_999_999) },
  'atbash-cipher/encode': { phrase: plainText },
  'atbash-cipher/decode': { phrase: text(/^[a-z\d ]*$/) },
  binary: { binary: text(/^[01]{1,52}$/) },
  'binary-search': { array: both(numbers, ascending), value: small },
  bob: { heyBob: ascii },
  'book-store': { basket: list(whole(1, 5), 0, 16) },
  change: { coins: both(list(whole(1, 100), 1), ascending), target: whole(0, 200) },
  'circular-buffer': { capacity: whole(1, 10), operations: list() },
  clock: { ...time, value: whole(0, 10_000) },
  'collatz-conjecture': { number: whole(1, 100_000) },
  'complex-numbers': {
    z: complex,
    z1: complex,
    z2: both(complex, (z) => (z as number[]).some((part) => Math.abs(part) >= 1)),
  },
  'crypto-square': { plaintext: plainText },
  'custom-set': { set, set1: set, set2: set, element: small },
  darts: { x: whole(-12, 12), y: whole(-12, 12) },
  'difference-of-squares': { number: whole(1, 200) },
  'dnd-character/modifier': { score: whole(3, 18) },
  dominoes: { dominoes: list(list(whole(0, 6), 2, 2), 0, 8) },
  'eliuds-eggs': { number: whole(0, 2 ** 31 - 1) },
  'flower-field': { garden: rowsOfText(/^[ *]+$/) },
  'game-of-life': { matrix: both(list(list(whole(0, 1), 1), 1), rectangular) },
  'go-counting': { board: rowsOfText(/^[ BW]+$/), x: whole(-1, 20), y: whole(-1, 20) },
  grains: { square: whole(1, 64) },
  hamming: { strand1: text(/^[ACGT]*$/), strand2: text(/^[ACGT]*$/) },
  hangman: guessing,
  'high-scores': { scores: list(whole(0, 1000), 1) },
  'isbn-verifier': { isbn: text(/^(?:[\dX]*|\d-\d{3}-\d{5}-[\dX])$/) },
  isogram: { phrase: text(/^[a-zA-Z -]*$/) },
  'largest-series-product': { digits: text(/^\d+$/), span: whole(1, 9) },
  leap: { year: whole(1583, 9999) },
  'line-up': { name: word, number: whole(1, 999) },
  'linked-list': { operations: both(list(), neverTakesFromEmpty) },
  'list-ops/append': { list1: numbers, list2: numbers },
  'list-ops/concat': { lists: list(numbers) },
  'list-ops/filter': { list: list(whole(0, 1000)) },
  'list-ops/length': { list: numbers },
  'list-ops/map': { list: numbers },
  'list-ops/reverse': { list: numbers },
  luhn: { value: ascii },
  'matching-brackets': { value: ascii },
  meetup: { year: whole(1970, 2037), month: whole(1, 12) },
  'micro-blog': { phrase: ascii },
  minesweeper: { minefield: rowsOfText(/^[ *]+$/) },
  'nth-prime': { number: whole(1, 1000) },
  'nucleotide-count': { strand: text(/^[ACGT]*$/) },
  'palindrome-products': { min: whole(1, 200), max: whole(1, 200) },
  pangram: { sentence: ascii },
  'parallel-letter-frequency': { texts: list(ascii, 0, 20) },
  'pascals-triangle': { count: whole(0, 20) },
  'perfect-numbers': { number: whole(1, 100_000) },
  'phone-number': { phrase: text(/^\d+$/) },
  'pig-latin': { phrase: text(/^(?!.*y[a-z]*qu)[a-z]+(?: [a-z]+)*$/) },
  'prime-factors': { value: whole(1, 1_000_000) },
  proverb: { strings: list(text(/^(?![aeiou])[a-z]+$/i)) },
  'pythagorean-triplet': { n: whole(1, 1000) },
  'rail-fence-cipher': { msg: text(/^[A-Z]+$/), rails: whole(2, 10) },
  raindrops: { number: whole(1, 100_000) },
  'rational-numbers': { r1: rational, r2: rational },
  'rational-numbers/abs': { r: rational },
  'rational-numbers/reduce': { r: rational },
  rectangles: { strings: rowsOfText(/^[-+| ]+$/) },
  'reverse-string': { value: ascii },
  'rna-transcription': { dna: text(/^[ACGT]*$/) },
  'robot-simulator': { instructions: text(/^[LRA]+$/) },
  'roman-numerals': { number: whole(1, 3999) },
  'rotational-cipher': { text: ascii, shiftKey: whole(0, 26) },
  'run-length-encoding/encode': { string: text(/^[a-zA-Z ]*$/) },
  'run-length-encoding/consistency': { string: text(/^[a-zA-Z ]*$/) },
  'saddle-points': { matrix: both(list(list(whole(0, 100), 1), 1), rectangular) },
  'save-the-cow': guessing,
  say: { number: whole(0, 999_999_999_999) },
  'scrabble-score': { word },
  'secret-handshake': { number: whole(1, 31) },
  series: { series: text(/^\d*$/), sliceLength: whole(-5, 50) },
  sieve: { limit: whole(1, 2000) },
  'simple-cipher': { key: text(/^[a-z]+$/), plaintext: lowerCase, ciphertext: lowerCase },
  'space-age': { seconds: whole(1, 2 ** 31 - 1) },
  'spiral-matrix': { size: whole(0, 12) },
  'state-of-tic-tac-toe': { board: list(text(/^[XO ]{3}$/), 3, 3) },
  strain: { list: list(whole(0, 1000)) },
  sublist: { listOne: numbers, listTwo: numbers },
  'sum-of-multiples': { factors: both(list(whole(1, 1000)), distinct), limit: whole(1, 10_000) },
  transpose: { lines: list(text(/^[ -~]+$/), 1) },
  triangle: { sides: both(list(whole(1, 1000), 3, 3), isNotFlat) },
  'two-fer': { name: word },
  'variable-length-quantity/encode': { integers: list(whole(0, 2 ** 32 - 1), 1) },
  'word-count': { sentence: text(/^[a-zA-Z\s,.:!?]*$/) },
  yacht: { dice: list(whole(1, 6), 5, 5) },
};

/** The parts of an input that may be edited. There are none if it is outside its ranges, or a script reads it. */
export function editableParts({ op, input }: Sample): [key: string, value: Json][] {
  const { slug, profile, rules } = aboutOp(op);
  const ranges = entryOf(DECIDED, op) ?? entryOf(DECIDED, slug);
  if (!ranges || !isJsonObject(input)) return [];
  // A script may supply an input that its case lacks, or replace prose such as "cipher.encode".
  if (profile.cases && Object.keys(input).toSorted().join() !== rules.input?.toSorted().join()) return [];
  const parts = Object.entries(input).filter(([key]) => Object.hasOwn(ranges, key));
  return parts.every(([key, value]) => ranges[key]?.(value, input)) ? parts : [];
}

/** The sample with one part replaced, if the exercise decides its result. */
export function withPart(sample: Sample, key: string, value: Json): Sample | undefined {
  const { op, input, files } = sample;
  const edited = { op, files, input: { ...(input as JsonObject), [key]: value } };
  return editableParts(edited).length > 0 ? edited : undefined;
}
