import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, spliced, upTo } from '../lists.js';
import { between, widthTraits } from '../numbers.js';

const call = (digits: (number | string)[], span: number) => ({
  property: 'largestProduct',
  input: { digits: digits.join(''), span },
});

function largest(values: number[], span: number): Draft {
  let products = [1, ...values.map(() => 1)];
  for (let offset = 0; offset < span; offset++)
    products = values.slice(offset).map((value, at) => value * (products[at] ?? 1));
  const expected = Math.max(...products);
  return { ...call(values, span), expected, traits: widthTraits(expected) };
}

const series = eachKind(lists(between(1, 9)), lists(fc.constantFrom(0, 0, 1, 2, 5, 9)));
// Sixteen nines are the most that a double multiplies exactly.
const any = fc
  .tuple(series, inTurn(1, 2, 2, 3, 5, 0, 16))
  .map(([values, span]) => largest(values, Math.min(span, values.length)));
// The best series is put at the start, at the end or anywhere, between zeros or not.
const planted = fc
  .tuple(
    lists(fc.nat(5)),
    places,
    eachKind(between(1, 6), between(11, 16)),
    inTurn<number[]>([], [0]),
    between(7, 9),
  )
  .map(([values, place, span, fence, digit]) =>
    largest(spliced(values, place, 0, ...fence, ...cycled([9, digit], span)), span),
  );
// Every series holds a zero.
const zeros = fc
  .tuple(oneTo(3, between(1, 9)), between(1, 4, 1))
  .map(([run, times]) => largest([...cycled([...run, 0], (run.length + 1) * times), ...run], run.length + 1));
const badSpan = fc.tuple(upTo(6, fc.nat(9)), inTurn(true, false)).map(
  ([values, isLong]): Draft => ({
    ...call(values, isLong ? values.length + 1 : -1),
    rejects: true,
    traits: ['bad-span'],
  }),
);
const stray = fc
  .tuple(lists(fc.constantFrom('0', '0', '1', '9')), places, inTurn(...'a :/-.'), between(1, 3, 1))
  .map(
    ([values, place, char, span]): Draft => ({
      ...call(spliced(values, place, 0, char), Math.min(span, values.length + 1)),
      rejects: true,
      traits: ['non-digit'],
    }),
  );

/** Generated cases of largest-series-product. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  any,
  any,
  any,
  zeros,
  planted,
  planted,
  badSpan,
  stray,
  stray,
);
