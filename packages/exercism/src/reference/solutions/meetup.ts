import type { Solution } from '../solution.js';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
// The last week starts six days before day 0 of the next month.
const FIRST_DAY = { first: 1, second: 8, third: 15, fourth: 22, teenth: 13, last: -6 };
type Meetup = { year: number; month: number; week: keyof typeof FIRST_DAY; dayofweek: string };

/** The reference solution of meetup. */
export const solution = {
  meetup({ year, month, week, dayofweek }: Meetup) {
    const date = new Date(0);
    date.setUTCFullYear(year, week === 'last' ? month : month - 1, FIRST_DAY[week]);
    date.setUTCDate(date.getUTCDate() + ((WEEKDAYS.indexOf(dayofweek) - date.getUTCDay() + 7) % 7));
    return date.toISOString().slice(0, 10);
  },
} satisfies Solution;
