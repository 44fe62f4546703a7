import { DirectiveError } from './problem.js';

const pad = (number: number, width: number): string => String(number).padStart(width, '0');

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return isLeap ? 29 : 28;
}

function partOutOfRange(year: number, month: number, day: number): string | undefined {
  if (year < 1 || year > 9999) return 'year';
  if (month < 1 || month > 12) return 'month';
  if (day < 1 || day > daysInMonth(year, month)) return 'day';
  return undefined;
}

/** A date as `YYYY-MM-DD`, which sorts as text. Throws `DirectiveError` if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string {
  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  const part = partOutOfRange(year, month, day);
  if (part) throw new DirectiveError(`Invalid date ${date}: the ${part} is out of range`);
  return date;
}

/** Wraps a date, to tell it from a string where a value can be either. */
export class CalendarDate {
  constructor(readonly iso: string) {}

  toString(): string {
    return this.iso;
  }

  toJSON(): string {
    return this.iso;
  }
}
