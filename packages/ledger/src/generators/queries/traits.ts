import { queryTraits } from '../../domain/query-traits.js';
import type { Book } from './book.js';

/** What the simplest expressions are made of, and the names that AS gives. */
const NEVER_SHRINKS_AWAY = /^column-(date|number|position|c\d+)$/;

const IN_BOOK = Object.entries({
  lots: /\{/,
  'lot-label': /"gift"/,
  sale: /-\d+ \w+ \{/,
  'posting-price': /@/,
  prices: / price /,
  tags: /#/,
  pushtag: /^pushtag/m,
  links: /\^/,
  metadata: /^ +[a-z]+: /m,
  pad: / pad /,
  'non-ascii': /[^\n -~]/,
  'long-number': /\d{14}/,
});

export const namesOf = (conditions: Record<string, boolean>): string[] =>
  Object.keys(conditions).filter((name) => conditions[name]);

export function traitsOf(query: string, { transactions, prices }: Book, text: string): string[] {
  const dates = transactions.map(({ date }) => date);
  return [
    ...queryTraits(query).filter((trait) => !NEVER_SHRINKS_AWAY.test(trait)),
    ...IN_BOOK.filter(([, pattern]) => pattern.test(text)).map(([name]) => name),
    ...namesOf({
      'several-transactions': dates.length > 1,
      'many-transactions': dates.length > 16,
      'dates-out-of-order': dates.join() !== dates.toSorted().join(),
      'prices-on-one-day': new Set(prices.map(({ date, pair }) => date + pair)).size < prices.length,
    }),
  ];
}
