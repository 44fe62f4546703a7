import { Refusal } from './problem.js';

const pad = (number: number, width: number): string => String(number).padStart(width, '0');

/** A date as `YYYY-MM-DD`, which sorts as text. Throws `Refusal` if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  const wrong =
    year < 1 || year > 9999
      ? 'year'
      : month < 1 || month > 12
        ? 'month'
        : day < 1 || day > days
          ? 'day'
          : undefined;
  if (wrong) throw new Refusal(`Invalid date ${date}: the ${wrong} is out of range`);
  return date;
}

/** A date among values that may also be text. */
export class CalendarDate {
  constructor(readonly iso: string) {}

  toString(): string {
    return this.iso;
  }

  toJSON(): string {
    return this.iso;
  }
}
