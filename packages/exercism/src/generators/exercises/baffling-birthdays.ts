import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo, places, spliced } from '../lists.js';
import { between } from '../numbers.js';

/** A year, and a day of a year that has no 29 February, from 0. */
type Birth = [year: number, day: number];

const dateOf = ([year, day]: Birth): string =>
  year + new Date(Date.UTC(2001, 0, 1 + day)).toISOString().slice(4, 10);
const year = between(1900, 2024, 1900);

const group = (birthdates: string[], expected: boolean): Draft => ({
  property: 'sharedBirthday',
  input: { birthdates },
  expected,
});

/** Steps of 101 days reach every day of the year once. */
const different = () =>
  fc
    .tuple(
      oneTo(5, year),
      between(0, 364),
      eachKind(between(2, 8, 1), between(9, 60, 1), between(365, 365, 1)),
    )
    .map(([drawn, first, count]) =>
      cycled(drawn, count).map((one, at): Birth => [one, (first + 101 * at) % 365]),
    );

const shared = fc.tuple(different(), places, places, year).map(([births, from, to, other]) => {
  const [, day] = births.at(from % births.length) as Birth;
  return group(spliced<Birth>(births, to, 0, [other, day]).map(dateOf), true);
});

// Each pair is equal under some wrong key: digits joined, a sum, months of 30 days, or the day of the year.
const lookAlikes = inTurn<string[]>(
  ['1990-01-11', '1990-11-01'],
  ['1985-01-23', '1993-12-03'],
  ['1971-03-04', '1971-04-03'],
  ['2003-01-31', '2003-02-01'],
  ['2004-03-01', '2005-03-02'],
  ['1995-06-15', '1995-07-15'],
);

const estimates = between(2, 60, 1).map((groupSize): Draft => {
  let waysToDiffer = 1;
  for (let days = 365; days > 365 - groupSize; days--) waysToDiffer *= days;
  const expected = Number((100 - (100 * waysToDiffer) / 365 ** groupSize).toFixed(6));
  return { property: 'estimatedProbabilityOfSharedBirthday', input: { groupSize }, expected };
});

/** Generated cases of baffling-birthdays. An empty group and 29 February are left open. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  different().map((births) => group(births.map(dateOf), false)),
  shared,
  lookAlikes.map((dates) => group(dates, false)),
  lookAlikes.map((dates) => group(dates, false)),
  eachKind<Draft>(
    estimates,
    fc.constant({
      property: 'randomBirthdates',
      input: { groupSize: 100 },
      law: 'every-birthday-is-as-likely',
    }),
  ),
);
