import { pick, type TransactionDraft } from './draft.js';
import type { Journal } from './model.js';
import type { Scope } from './scope.js';

/** The days soon cross into a new year, and from one digit to two. */
const FIRST_DAYS = ['2023-12-30', '2023-12-31', '2024-01-01', '2024-01-02', '2024-01-09', '2024-01-10'];
const LONG_AGO = ['2023-09-30', '2023-10-01', '1999-12-31', '1969-12-31', '1900-02-28'];
const LEAP_DAYS = ['2024-02-29', '2000-02-29', '2400-02-29'];

export const daysAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const yearOf = (date: string): number => Number(date.slice(0, 4));

/** By default each transaction is later than the one before. */
export function dateOf({ features, choice }: TransactionDraft, scope: Scope, journal: Journal): string {
  const earlier = journal.transactions.map(({ date }) => date);
  const previous = earlier.at(-1);
  let date = FIRST_DAYS[earlier.length] ?? daysAfter('2024-01-10', earlier.length);
  if (journal.uses(features, 'leap-day')) return pick(LEAP_DAYS, choice);
  if (previous && journal.uses(features, 'same-day')) return previous;
  if (previous && journal.uses(features, 'backdated'))
    date = pick([daysAfter(previous, -1), pick(earlier, choice >> 2), pick(LONG_AGO, choice >> 2)], choice);
  const takesYear = scope.year && features.includes('yearless-date') && !date.endsWith('02-29');
  return takesYear ? scope.year + date.slice(4) : date;
}

/** A date in its transaction's style. It may leave out the year if that is `impliedYear`. */
export function dateText(
  date: string,
  { features, choice }: TransactionDraft,
  journal: Journal,
  impliedYear?: number,
): string {
  let parts = date.split('-');
  if (yearOf(date) === impliedYear && journal.uses(features, 'yearless-date')) parts = parts.slice(1);
  if (/-0/.test(date) && journal.uses(features, 'unpadded-date'))
    parts = parts.map((part) => String(Number(part)));
  return parts.join(journal.uses(features, 'date-separator') ? pick(['/', '.'], choice) : '-');
}
