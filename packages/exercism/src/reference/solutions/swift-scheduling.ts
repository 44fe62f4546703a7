import { ExerciseError, type Solution } from '../solution.js';

/** 8:00 on the day, or on the nearest workday in the direction of `step`. Months count from 0. */
function workday(year: number, month: number, day: number, step: 1 | -1): number {
  const time = Date.UTC(year, month, day, 8);
  return new Date(time).getUTCDay() % 6 === 0 ? workday(year, month, day + step, step) : time;
}

function deliveryTime(start: Date, description: string): number {
  const [year, month, weekday] = [start.getUTCFullYear(), start.getUTCMonth(), start.getUTCDay()];
  const after = (days: number, hour: number) => Date.UTC(year, month, start.getUTCDate() + days, hour);
  if (description === 'NOW') return start.getTime() + 2 * 3_600_000;
  if (description === 'ASAP') return start.getUTCHours() < 13 ? after(0, 17) : after(1, 13);
  if (description === 'EOW') return weekday <= 3 ? after(5 - weekday, 17) : after(7 - weekday, 20);
  if (/^([1-9]|1[0-2])M$/.test(description)) {
    const due = Number(description.slice(0, -1)) - 1;
    return workday(month < due ? year : year + 1, due, 1, 1);
  }
  if (!/^Q[1-4]$/.test(description)) throw new ExerciseError('unknown description');
  const monthAfter = 3 * Number(description.slice(1));
  return workday(month < monthAfter ? year : year + 1, monthAfter, 0, -1);
}

/** The reference solution to swift-scheduling. */
export const solution = {
  deliveryDate: ({ meetingStart, description }: { meetingStart: string; description: string }) =>
    new Date(deliveryTime(new Date(`${meetingStart}Z`), description)).toISOString().slice(0, 19),
} satisfies Solution;
