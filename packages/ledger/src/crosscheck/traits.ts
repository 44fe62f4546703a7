import type { Sample } from '@conformkit/core';
import { queryTraits } from '../domain/query-traits.js';
import { type Book, bookOf, type Entry, filesOf } from './entries.js';
import { featuresOf } from './features.js';
import { pathsIn } from './paths.js';
import { zonesIn } from './zones.js';

/** A word that is not one of these may be a user's, and a trait must not give that away. */
export const DIRECTIVES =
  'account alias apply assert balance bucket capture check close commodity custom decimal-mark def define document end eval event expr include note option pad payee plugin popmeta poptag price pushmeta pushtag query tag value year'.split(
    ' ',
  );
const SHORT_DIRECTIVES = new Map(
  Object.entries({
    '=': 'automated-transaction',
    '~': 'periodic-transaction',
    A: 'bucket-directive',
    C: 'commodity-conversion',
    D: 'default-commodity',
    N: 'no-market-price',
    P: 'price-directive',
    Y: 'year-directive',
  }),
);
export const BOOKING_METHODS = 'STRICT_WITH_SIZE|STRICT|FIFO|LIFO|HIFO|AVERAGE|NONE';

const kebab = (name: string): string => name.toLowerCase().replaceAll('_', '-');
const hasRepeat = (items: readonly string[]): boolean => new Set(items).size < items.length;

function directiveTraits({ type, lines: [line = ''] }: Entry): string[] {
  if (type === 'transaction' || type === 'comment') return /^comment\s/.test(line) ? ['block-comment'] : [];
  const method = new RegExp(`"(${BOOKING_METHODS})"`).exec(line)?.[1];
  const traits = method ? [`booking-${kebab(method)}`] : [];
  if (type === 'open') return traits;
  const known = DIRECTIVES.includes(type) ? `${type}-directive` : SHORT_DIRECTIVES.get(type);
  const detail = /^(?:option\s+"|plugin\s+"beancount\.plugins\.|apply\s+)([a-z_]+)/.exec(line)?.[1];
  return [...traits, known ?? 'unknown-directive', ...(detail ? [`${type}-${kebab(detail)}`] : [])];
}

function entryTraits(entry: Entry, { format }: Book): string[] {
  const lines = zonesIn(entry, format);
  const postings = lines.filter(({ account }) => account);
  const elided = postings.filter(({ amount }) => !amount).length;
  const commodities = postings.flatMap(({ amount }) => /\p{Sc}|\p{L}+/u.exec(amount ?? '')?.[0] ?? []);
  const isTransaction = entry.type === 'transaction';
  return Object.entries({
    metadata: lines.some(({ metadata }) => metadata),
    subdirective: lines.slice(1).some(({ directive }) => directive),
    'elided-amount': elided > 0,
    'several-elided-amounts': elided > 1,
    'no-postings': isTransaction && postings.length === 0,
    'single-posting': isTransaction && postings.length === 1,
    'several-commodities':
      new Set(commodities).size > 1 && !postings.some(({ amount }) => /[@{]/.test(amount ?? '')),
    'lot-reduction': postings.some(({ amount }) => /^\s*-.*\{/.test(amount ?? '')),
    'blank-line-in-entry': /\n\s*\n[ \t]+\S/.test(entry.lines.join('')),
  }).flatMap(([trait, has]) => (has ? trait : []));
}

function bookTraits(book: Book): string[] {
  const dated = book.entries.filter(({ date }) => date);
  const lots = dated.flatMap((entry) =>
    zonesIn(entry, book.format).flatMap(({ account, amount = '' }) =>
      /^\s*[^\s-].*\{/.test(amount) ? `${entry.date} ${account}` : [],
    ),
  );
  const opened = dated
    .filter(({ type }) => type === 'open')
    .map(({ lines }) => lines[0]?.split(/\s+/)[2] ?? '');
  const texts = Object.values(filesOf(book));
  const includes = texts.flatMap(pathsIn).filter(({ kind }) => kind === 'include');
  return Object.entries({
    'dates-out-of-order': dated.some(
      ({ file, date }, index) => file === dated[index - 1]?.file && date < (dated[index - 1]?.date ?? ''),
    ),
    'same-day-lots': hasRepeat(lots),
    'duplicate-open': hasRepeat(opened),
    'no-final-newline': texts.some((text) => text !== '' && !text.endsWith('\n')),
    'include-glob': includes.some(({ path }) => /[*?[]/.test(path)),
    'include-from-parent': includes.some(({ path }) => path.startsWith('../')),
  }).flatMap(([trait, has]) => (has ? trait : []));
}

export function traits(sample: Sample): string[] {
  const book = bookOf(sample);
  if (!book) return [];
  const lines = book.entries.flatMap((entry) => zonesIn(entry, book.format));
  const ofLines = featuresOf(book).flatMap(({ trait, roles, pattern }) =>
    trait && lines.some((zones) => roles.some((role) => zones[role] && zones[role].search(pattern) >= 0))
      ? trait
      : [],
  );
  const ofEntries = book.entries.flatMap((entry) => [...directiveTraits(entry), ...entryTraits(entry, book)]);
  return [...new Set([...ofLines, ...ofEntries, ...bookTraits(book), ...queryTraits(book.query ?? '')])];
}
