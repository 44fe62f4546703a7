import type { Entry, MetaValue, Posting } from './entries.js';
import { Position } from './inventory.js';

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function printValue(value: MetaValue): string {
  if (typeof value === 'string') return quoted(value);
  if (value === null || typeof value === 'boolean') return String(value).toUpperCase();
  return String(value);
}

function printMeta({ meta }: Pick<Entry, 'meta'>, indent: string): string[] {
  return [...meta].map(([key, value]) => `${indent}${key}: ${printValue(value)}`);
}

function printPosting(posting: Posting): string[] {
  const { flag, account, units, cost, price } = posting;
  return [
    `  ${flag ? `${flag} ` : ''}${account}  ${new Position(units, cost)}${price ? ` @ ${price}` : ''}`,
    ...printMeta(posting, '    '),
  ];
}

function wordsOf(entry: Entry): unknown[] {
  switch (entry.type) {
    case 'transaction':
      return [entry.payee !== undefined && quoted(entry.payee), quoted(entry.narration)];
    case 'open':
      return [entry.account, entry.currencies.join(','), entry.booking && quoted(entry.booking)];
    case 'close':
      return [entry.account];
    case 'commodity':
      return [entry.currency];
    case 'pad':
      return [entry.account, entry.source];
    case 'balance':
      return [
        entry.account,
        entry.amount.number,
        entry.tolerance && `~ ${entry.tolerance}`,
        entry.amount.currency,
      ];
    case 'price':
      return [entry.currency, entry.amount];
    case 'note':
      return [entry.account, quoted(entry.comment)];
    case 'document':
      return [entry.account, quoted(entry.path)];
    case 'custom':
      return [quoted(entry.name), ...entry.values.map(printValue)];
    default:
      return [quoted(entry.name), quoted(entry.value)];
  }
}

/** An entry in Beancount's syntax. */
export function printEntry(entry: Entry): string {
  const labels =
    'tags' in entry ? [...entry.tags.map((tag) => `#${tag}`), ...entry.links.map((link) => `^${link}`)] : [];
  const head = [
    entry.date,
    entry.type === 'transaction' ? entry.flag : entry.type,
    ...wordsOf(entry),
    ...labels,
  ];
  const postings = entry.type === 'transaction' ? entry.postings.flatMap(printPosting) : [];
  return [head.filter(Boolean).join(' '), ...printMeta(entry, '  '), ...postings].join('\n');
}
