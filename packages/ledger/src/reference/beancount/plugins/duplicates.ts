import { resolve } from 'node:path';
import type { Entry, EntryOf, Posting } from '../entries.js';
import type { Check } from './plugin.js';

function unordered(items: readonly unknown[]): string {
  return items
    .map((item) => JSON.stringify([item]))
    .sort()
    .join('');
}

function postingFields({ account, units, cost, price, flag }: Posting): unknown[] {
  return [account, units, cost && [cost.number, cost.currency, cost.date, cost.label], price, flag];
}

function customFields({ name, values, accounts = [] }: EntryOf<'custom'>): unknown[] {
  const typed = values.map((value) => [value?.constructor.name, value]);
  return [name, unordered(typed), unordered(accounts)];
}

function fieldsOf(entry: Entry): unknown[] {
  switch (entry.type) {
    case 'transaction': {
      const { flag, payee, narration, tags, links, postings } = entry;
      return [flag, payee, narration, ...[tags, links, postings.map(postingFields)].map(unordered)];
    }
    case 'open':
      return [entry.account, unordered(entry.currencies), entry.booking];
    case 'close':
      return [entry.account];
    case 'commodity':
      return [entry.currency];
    case 'pad':
      return [entry.account, entry.source];
    case 'balance':
      return [entry.account, entry.amount, entry.tolerance];
    case 'price':
      return [entry.currency, entry.amount];
    case 'note':
      return [entry.account, entry.comment, unordered(entry.tags), unordered(entry.links)];
    case 'document':
      return [entry.account, resolve(entry.path), unordered(entry.tags), unordered(entry.links)];
    case 'custom':
      return customFields(entry);
    default:
      return [entry.name, entry.value];
  }
}

/**
 * Metadata and the order of postings do not count, and `5.0` is not `5.00`. Beancount runs the fields together, so
 * a tag equals a link of the same name, and a letter may move between payee and narration.
 */
export const noDuplicates: Check = (entries, { report }) => {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.type === 'price') continue;
    const key = [entry.date, ...fieldsOf(entry)].map((field) => field ?? 'None').join('');
    const twin = seen.get(key);
    if (twin) report(entry, `Duplicate entry: it repeats the one at ${twin.file}:${twin.line}`);
    else seen.set(key, entry);
  }
};
