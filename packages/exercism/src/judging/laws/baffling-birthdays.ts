import type { Laws } from './law.js';

/** Among this many fair dates, a birthday is missing or passes the limit less than once in a billion runs. */
const DATES = 12_000;
const MOST_ON_ONE_DAY = 85;

/** Whether the value is a real date, in a year without 29 February. */
function isInCommonYear(date: unknown): date is string {
  if (typeof date !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(date)) return false;
  const exists = (day: string) => new Date(day).toJSON()?.startsWith(day);
  return exists(date) && !exists(`${date.slice(0, 4)}-02-29`);
}

/** The laws of baffling-birthdays. */
export const laws = {
  'every-birthday-is-as-likely': async (input: { groupSize: number }, call) => {
    const counts = new Map<string, number>();
    for (let drawn = 0; drawn < DATES; drawn += Math.max(1, input.groupSize)) {
      const dates = await call('randomBirthdates', input);
      if (!Array.isArray(dates) || dates.length !== input.groupSize)
        return `the result is not a list of ${input.groupSize} dates`;
      for (const date of dates) {
        if (!isInCommonYear(date)) return `${JSON.stringify(date)} is not a date in a year of 365 days`;
        counts.set(date.slice(5), (counts.get(date.slice(5)) ?? 0) + 1);
      }
    }
    if (counts.size < 365) return `${DATES} dates have only ${counts.size} of the 365 birthdays`;
    const common = [...counts].find(([, count]) => count > MOST_ON_ONE_DAY);
    return (
      common &&
      `${common[1]} of ${DATES} birthdays are on ${common[0]}, where about ${Math.round(DATES / 365)} should be`
    );
  },
} satisfies Laws;
