import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo } from '../lists.js';
import { between, widthTraits } from '../numbers.js';

const property = 'say';
const ONES = ['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
const TEENS = [
  'ten',
  'eleven',
  'twelve',
  ...['thir', 'four', 'fif', 'six', 'seven', 'eigh', 'nine'].map((stem) => `${stem}teen`),
];
const TENS = ['twen', 'thir', 'for', 'fif', 'six', 'seven', 'eigh', 'nine'].map((stem) => `${stem}ty`);
/** The words for 0 to 99. Zero has none. */
const BELOW_100 = [
  ...ONES,
  ...TEENS,
  ...TENS.flatMap((tens) => ONES.map((ones) => (ones ? `${tens}-${ones}` : tens))),
];
const SCALES = ['', 'thousand', 'million', 'billion'];

/** Three digits, as the hundreds and the rest. */
type Group = [hundreds: number, rest: number];
const zero = fc.constant<Group>([0, 0]);
const rests = eachKind(
  between(1, 9),
  inTurn(10, 11, 12, 13, 14, 15, 16, 17, 18, 19),
  inTurn(20, 30, 40, 50, 60, 70, 80, 90),
  between(21, 99),
);
const dense: fc.Arbitrary<Group> = fc.tuple(between(0, 9), rests);
const sparse = eachKind<Group>(
  zero,
  fc.tuple(between(1, 9), fc.constant(0)),
  fc.tuple(fc.constant(0), rests),
);

/** The groups of a number, from the lowest. */
const numbers = eachKind<Group[]>(
  oneTo(2, dense),
  oneTo(4, sparse),
  fc.tuple(dense, dense, dense, dense),
  fc.tuple(sparse, sparse, sparse, dense),
  fc.tuple(dense, zero, dense),
);

function wordsOf([hundreds, rest]: Group, place: number): (string | undefined)[] {
  if (hundreds + rest === 0) return [];
  return [hundreds ? `${ONES[hundreds]} hundred` : '', BELOW_100[rest], SCALES[place]];
}

function said(groups: Group[]): Draft {
  const number = groups.reduce(
    (sum, [hundreds, rest], place) => sum + (100 * hundreds + rest) * 1000 ** place,
    0,
  );
  const words = groups.map(wordsOf).reverse().flat().filter(Boolean);
  return { property, input: { number }, expected: words.join(' ') || 'zero', traits: widthTraits(number) };
}

const largest = fc.constant(said(cycled<Group>([[9, 99]], 4)));
const outOfRange = eachKind(
  between(2, 2000, 1).map((size) => -size),
  between(1, 2 ** 30).map((more) => 1e12 + more),
).map((number): Draft => ({ property, input: { number }, rejects: true }));
const inRange = numbers.map(said);

/** Generated cases of say. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  inRange,
  inRange,
  inRange,
  eachKind(largest, outOfRange, outOfRange),
);
