import type { ParsedPosting, Posting, Transaction } from '../entries.js';
import { groupByCurrency, isElided } from './currencies.js';
import { Holdings } from './holdings.js';
import { interpolate } from './interpolation.js';

const NOTHING_HELD = new Holdings();

function isComplete({ number, currency, cost, price }: ParsedPosting): boolean {
  return Boolean(number && currency && !cost && (!price || (price.number && price.currency)));
}

/** Whether a transaction has no costs, and leaves out nothing but perhaps one whole amount. */
function isPlain(postings: readonly ParsedPosting[]): boolean {
  let elided = 0;
  for (const posting of postings) {
    if (isElided(posting)) elided++;
    else if (!isComplete(posting)) return false;
  }
  return elided <= 1;
}

/**
 * Books a plain transaction's postings, which needs nothing from the rest of the ledger and cannot fail. Doing so as
 * soon as it is parsed means that a large ledger is never in memory twice. An amount that is filled in is left
 * unrounded, since an option further down may change the rounding.
 */
export function bookIfPlain(postings: ParsedPosting[], date: string): (ParsedPosting | Posting)[] {
  if (!isPlain(postings)) return postings;
  const booked: Posting[] = [];
  for (const [currency, group] of groupByCurrency(postings, NOTHING_HELD))
    for (const posting of interpolate(group, currency, date, (number) => number)) booked.push(posting);
  return booked;
}

export function isBooked(entry: Transaction<ParsedPosting | Posting>): entry is Transaction {
  const first = entry.postings[0];
  return first !== undefined && 'units' in first;
}
