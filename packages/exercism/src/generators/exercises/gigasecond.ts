import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

type Day = [year: number, month: number, day: number];

/** A gigasecond is 11,574 days and 6,400 seconds. */
const [DAYS, SECONDS] = [11_574, 6400];

function momentOf([year, month, day]: Day, days: number, seconds: number): string {
  return new Date(Date.UTC(year, month - 1, day + days, 0, 0, seconds)).toISOString().slice(0, 19);
}

const year = eachKind(between(1970, 2005, 1970), between(1900, 1969, 1900), between(2039, 2400, 1900));
const days = eachKind<Day>(
  fc.tuple(year, between(1, 12, 1), between(1, 28, 1)),
  fc
    .tuple(year, inTurn([1, 1], [12, 31], [2, 28], [3, 1]))
    .map(([one, [month, day]]): Day => [one, month, day]),
  inTurn<Day>([1996, 2, 29], [2000, 2, 29], [2100, 3, 1], [1969, 12, 31], [2038, 1, 19]),
);
// A gigasecond from these passes the end of February 2100, which has no leap day.
const before2100 = fc.tuple(between(2069, 2099, 2069), between(1, 12, 1), between(1, 28, 1));
const times = eachKind<number>(inTurn(0, 86_399), between(0, 86_399));

const draft = (moment: string, expected: string): Draft => ({ property: 'add', input: { moment }, expected });

/** Generated cases of gigasecond. The chosen day is the start, or the answer. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  eachKind(days, before2100).map((day) =>
    draft(momentOf(day, 0, 0).slice(0, 10), momentOf(day, DAYS, SECONDS)),
  ),
  fc
    .tuple(days, times)
    .map(([day, time]) => draft(momentOf(day, 0, time), momentOf(day, DAYS, time + SECONDS))),
  fc
    .tuple(days, times)
    .map(([day, time]) => draft(momentOf(day, -DAYS, time - SECONDS), momentOf(day, 0, time))),
);
