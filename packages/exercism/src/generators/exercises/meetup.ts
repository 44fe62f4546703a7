import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const FIRST_DAYS = { first: 1, second: 8, third: 15, fourth: 22, teenth: 13 };

type Month = [year: number, month: number];
type Week = keyof typeof FIRST_DAYS | 'last';

const year = eachKind(between(1970, 2037, 1970), between(1900, 1969, 1900), between(2038, 2400, 1900));
const months = fc.tuple(year, inTurn(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
const februaries = eachKind<number>(
  between(493, 520, 493).map((count) => count * 4),
  year,
).map((one): Month => [one, 2]);

/** The date is chosen first, and is most often the first or the last day of its week. */
const meetups = (month: fc.Arbitrary<Month>, week: Week, offsets: fc.Arbitrary<number>) =>
  fc.tuple(month, offsets).map(([[y, m], offset]): Draft => {
    const date = new Date(
      week === 'last' ? Date.UTC(y, m, offset - 6) : Date.UTC(y, m - 1, FIRST_DAYS[week] + offset),
    );
    return {
      property: 'meetup',
      input: { year: y, month: m, week, dayofweek: WEEKDAYS[date.getUTCDay()] ?? '' },
      expected: date.toISOString().slice(0, 10),
    };
  });

const WEEKS: Week[] = ['first', 'second', 'third', 'fourth', 'teenth', 'last'];
const any = eachKind(
  ...WEEKS.map((week) => meetups(months, week, eachKind<number>(inTurn(0, 6), inTurn(0, 6), between(1, 5)))),
);

/** Generated cases of meetup. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  any,
  any,
  any,
  any,
  meetups(februaries, 'last', inTurn(0, 6)),
  // A wrong rule for leap years shows only on the weekday of 29 February, whether or not the year has one.
  eachKind(
    meetups(inTurn<Month>([2100, 2], [1900, 2], [2200, 2]), 'last', fc.constant(0)),
    meetups(inTurn<Month>([2000, 2], [2400, 2]), 'last', fc.constant(6)),
  ),
);
