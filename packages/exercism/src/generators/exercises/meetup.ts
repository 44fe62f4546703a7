import fc from 'fast-check';
import type { Draft } from '../draft.js';

const DAY = 86_400_000;
const weekday = new Intl.DateTimeFormat('en-US', { weekday: 'long', timeZone: 'UTC' });

/** Generated cases of meetup. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.integer({ min: -36_000, max: 75_000 }), fc.boolean())
  .map(([days, ordinal]): Draft => {
    const date = new Date(Date.UTC(2000, 0, 1) + days * DAY);
    const day = date.getUTCDate();
    let week = ['first', 'second', 'third', 'fourth'][Math.floor((day - 1) / 7)] ?? 'last';
    if (!ordinal && day >= 13 && day <= 19) week = 'teenth';
    if (!ordinal && new Date(date.getTime() + 7 * DAY).getUTCDate() < day) week = 'last';
    return {
      property: 'meetup',
      input: {
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        week,
        dayofweek: weekday.format(date),
      },
      expected: date.toISOString().slice(0, 10),
    };
  });
