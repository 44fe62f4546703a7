import { DirectiveError, quote } from '../../problem.js';
import { readDate } from './dates.js';

/** A tag's name is the word before a colon, and its value ends at a comma. */
const TAG = /(?<![^\s:,])([^\s:]+):([^,\n]*),?/g;
const BRACKETED_DATES = /\[(?=[\d./=-]*\d)(?=[\d=]*[./-])([\d./=-]+)\]/g;
/** Those of hledger 1.52, by their names. */
const ACCOUNT_TYPES = {
  ASSET: 'A',
  LIABILITY: 'L',
  EQUITY: 'E',
  REVENUE: 'R',
  EXPENSE: 'X',
  CASH: 'C',
  CONVERSION: 'V',
  GAIN: 'G',
  UNREALISEDGAIN: 'U',
};

/** The date that an hledger posting's comment gives it, by `date:` or `[DATE]`. Secondary dates are only checked. */
export function postingDate(comment: string, year: number): string | undefined {
  if (!comment.includes('date') && !comment.includes('[')) return undefined;
  const dates: { at: number; date: string }[] = [];
  for (const { 1: name, 2: value = '', index } of comment.matchAll(TAG)) {
    if (name !== 'date' && name !== 'date2') continue;
    const date = readDate(/^\d+(?:[./-]\d+)+/.exec(value.trim())?.[0] ?? value.trim(), 'hledger', year);
    if (name === 'date') dates.push({ at: index, date });
  }
  for (const { 1: both = '', index } of comment.matchAll(BRACKETED_DATES)) {
    const [primary, ...secondary] = both.split('=');
    const date = primary && readDate(primary, 'hledger', year);
    if (secondary.length > 0)
      readDate(secondary.join('='), 'hledger', date ? Number.parseInt(date, 10) : year);
    if (date) dates.push({ at: index, date });
  }
  return dates.sort((a, b) => a.at - b.at)[0]?.date;
}

/** The last `[DATE]` or `[DATE=DATE]` in a Ledger posting's comment. Only the first bracket of a line with no colon counts. */
export function ledgerPostingDate(comment: string, year: number): string | undefined {
  if (!comment.includes('[')) return undefined;
  let date: string | undefined;
  for (const [, both = ''] of comment.matchAll(/^(?!.*:)[^[\n]*\[([\d=][^\]\n]*)\]/gm)) {
    const [primary, secondary] = both.split('=');
    if (secondary !== undefined) readDate(secondary, 'ledger', year);
    if (primary) date = readDate(primary, 'ledger', year);
  }
  return date;
}

/** The letter for the `type:` tag in the comment of an hledger `account` directive, if it has one. */
export function accountType(comment: string): string | undefined {
  const type = [...comment.matchAll(TAG)].find(([, name]) => name === 'type')?.[2]?.trim();
  if (type === undefined) return undefined;
  const known = Object.entries(ACCOUNT_TYPES).find((names) => names.includes(type.toUpperCase()));
  if (!known)
    throw new DirectiveError(`Invalid account type ${quote(type)}; expected one such as A, L, E, R or X`);
  return known[1];
}
