import fc from 'fast-check';
import { character, DIGITS, LOWER, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, places, spliced } from '../lists.js';

type Parts = { country: string; digits: string[] };

const digit = character('01', DIGITS);
const lead = inTurn(...'29345678');
const numbers = fc.record({
  country: inTurn('', '', '1', '+1'),
  digits: fc.tuple(lead, digit, digit, lead, ...cycled([digit], 6)),
});

const formats = fc.record({
  gap: inTurn('', ' ', '-', '.', '  '),
  afterCountry: inTurn('', ' ', '-'),
  brackets: inTurn(false, true),
  padding: inTurn('', '', ' '),
});

type Sample = Parts & { flaw?: string };
const flawed = <T>(
  flaw: string,
  choices: fc.Arbitrary<T>,
  edit: (parts: Parts, choice: T) => Partial<Parts>,
) =>
  fc.tuple(numbers, choices).map(([parts, choice]): Sample => ({ ...parts, ...edit(parts, choice), flaw }));

const samples = eachKind<Sample>(
  ...cycled([numbers], 4),
  flawed('bad-area-code', inTurn('0', '1'), ({ digits }, first) => ({ digits: digits.with(0, first) })),
  flawed('bad-exchange-code', inTurn('0', '1'), ({ digits }, first) => ({ digits: digits.with(3, first) })),
  flawed('bad-country-code', inTurn('2', '0', '11', '+2', '9', '01', '001', '+44'), (_, country) => ({
    country,
  })),
  flawed('too-short', inTurn(9, 9, 7, 0), ({ digits }, length) => ({ digits: digits.slice(0, length) })),
  flawed('too-long', digit, ({ digits }, extra) => ({ digits: [...digits, extra] })),
  // The canonical data refuses letters. It and the description disagree on other punctuation, so there is none.
  flawed(
    'letter',
    fc.tuple(places, inTurn(0, 1), character(LOWER, UPPER)),
    ({ digits }, [place, removed, letter]) => ({ digits: spliced(digits, place, removed, letter) }),
  ),
);

/** Generated cases of phone-number. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(samples, formats)
  .map(([{ country, digits, flaw }, { gap, afterCountry, brackets, padding }]): Draft => {
    const number = digits.join('');
    const area = brackets ? `(${number.slice(0, 3)})` : number.slice(0, 3);
    const phrase =
      padding +
      (country && country + afterCountry) +
      [area, number.slice(3, 6), number.slice(6)].join(gap) +
      padding;
    const call = { property: 'clean', input: { phrase } };
    return flaw ? { ...call, rejects: true, traits: [flaw] } : { ...call, expected: number };
  });
