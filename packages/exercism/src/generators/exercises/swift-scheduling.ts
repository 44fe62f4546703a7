import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { places } from '../lists.js';
import { between } from '../numbers.js';

const HOUR = 3600;
const DAY = 24 * HOUR;

/** Moments are seconds since 1970. Months count from 1, and run on into the years before and after. */
const midnight = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day) / 1000;
const written = (moment: number): string => new Date(1000 * moment).toISOString().slice(0, 19);
/** Monday is 0. 1970 began on a Thursday. */
const weekday = (day: number): number => (day / DAY + 3) % 7;

function daysOf(year: number, month: number): number[] {
  const first = midnight(year, month, 1);
  return Array.from({ length: (midnight(year, month + 1, 1) - first) / DAY }, (_, at) => first + at * DAY);
}

const draft = (start: number, description: string, due: number): Draft => ({
  property: 'deliveryDate',
  input: { meetingStart: written(start), description },
  expected: written(due),
  traits: [description.replace(/\d+/, 'n')],
});

const year = eachKind(between(1972, 2037, 1972), between(2038, 2104, 1972));
const time = () =>
  eachKind<number>(
    between(0, 24 * 60 - 1).map((minutes) => 60 * minutes),
    inTurn(0, DAY - 1),
  );
/** Any day, or the last of a month, of February or of a year. */
const days = () =>
  eachKind(
    fc.tuple(year, between(1, 365, 1)).map(([y, day]) => midnight(y, 1, day)),
    fc
      .tuple(year, eachKind<number>(between(1, 12, 1), inTurn(2), inTurn(12)))
      .map(([y, month]) => midnight(y, month + 1, 0)),
  );

const now = fc
  .tuple(days(), eachKind(between(0, 22 * HOUR - 1), between(22 * HOUR, DAY - 1)))
  .map(([day, at]) => draft(day + at, 'NOW', day + at + 2 * HOUR));

const asap = eachKind(
  fc
    .tuple(days(), eachKind<number>(inTurn(13 * HOUR - 1, 12 * HOUR, 0), between(0, 13 * HOUR - 1)))
    .map(([day, at]) => draft(day + at, 'ASAP', day + 17 * HOUR)),
  fc
    .tuple(days(), eachKind<number>(inTurn(0, 1), between(0, 11 * HOUR - 1)))
    .map(([day, late]) => draft(day + 13 * HOUR + late, 'ASAP', day + DAY + 13 * HOUR)),
);

const endOfWeek = fc.tuple(days(), inTurn(0, 1, 2, 3, 4), time()).map(([day, chosen, at]) => {
  const monday = day - weekday(day) * DAY;
  const due = chosen <= 2 ? 4 * DAY + 17 * HOUR : 6 * DAY + 20 * HOUR;
  return draft(monday + chosen * DAY + at, 'EOW', monday + due);
});

/** The month of delivery is chosen first. The meeting is in one of the twelve months that lead to it. */
function variable(
  month: fc.Arbitrary<number>,
  name: (month: number) => string,
  nearest: number,
  place: 0 | -1,
) {
  const monthsBefore = eachKind<number>(inTurn(0, 11), between(0, 11));
  return fc.tuple(year, month, monthsBefore, places, time()).map(([y, m, before, day, at]) => {
    const due =
      daysOf(y, m)
        .filter((one) => weekday(one) < 5)
        .at(place) ?? 0;
    const meetingDays = daysOf(y, m - nearest - before);
    return draft((meetingDays.at(day % meetingDays.length) ?? 0) + at, name(m), due + 8 * HOUR);
  });
}

const months = variable(inTurn(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), (month) => `${month}M`, 1, 0);
const quarters = variable(inTurn(3, 6, 9, 12), (month) => `Q${month / 3}`, 0, -1);

/** Generated cases of swift-scheduling. EOW on a Saturday or a Sunday is left open. */
export const drafts: fc.Arbitrary<Draft> = eachKind(now, asap, endOfWeek, months, quarters);
