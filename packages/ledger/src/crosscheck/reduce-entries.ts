import { type Book, type Entry, inDateOrder } from './entries.js';
import { featuresOf, placesOf, without } from './features.js';
import type { Search } from './search.js';
import { accountsIn, zonesIn } from './zones.js';

/** With more transactions than this, a guess is worth an attempt. */
const FEW = 8;
const MOST_HINTS = 3;

/** What is done to each cut book before it is tried. */
export type Tidy = (book: Book) => Book;

const only = (book: Book, keeps: (entry: Entry) => boolean): Book => ({
  ...book,
  entries: book.entries.filter(keeps),
});
const isTransaction = ({ type }: Entry): boolean => type === 'transaction';

export function withoutUnusedOpens(book: Book): Book {
  const used = new Set(
    book.entries.flatMap((entry) => (entry.type === 'open' ? [] : accountsIn(entry, book.format))),
  );
  return only(
    book,
    (entry) => entry.type !== 'open' || accountsIn(entry, book.format).some((account) => used.has(account)),
  );
}

/** Assertions go before transactions, since they fail as soon as one of those is cut. */
export async function reduceDirectives(search: Search): Promise<void> {
  const { book } = search;
  // A pad is an error without its balance assertion.
  const groupOf = ({ type }: Entry): string =>
    type === 'pad' ? 'balance' : type.replace(/^pop/, 'push').replace(/^end$/, 'apply');
  const stays = (entry: Entry): boolean => isTransaction(entry) || entry.type === 'open';
  const groups = new Set(book.entries.filter((entry) => !stays(entry)).map(groupOf));
  await search.keepFew([...groups], (kept) =>
    only(book, (entry) => stays(entry) || kept.has(groupOf(entry))),
  );
  await search.attempt(inDateOrder(search.book));

  const sorted = search.book;
  const isCheck = (entry: Entry): boolean => groupOf(entry) === 'balance';
  await search.keepFew(sorted.entries.filter(isCheck), (kept) =>
    only(sorted, (entry) => !isCheck(entry) || kept.has(entry)),
  );
  const rest = search.book;
  const assertion = featuresOf(rest).find(({ trait }) => trait === 'balance-assertion');
  if (assertion)
    await search.keepFew(placesOf(rest, assertion), (kept) =>
      without(rest, assertion, (place) => !kept.has(place)),
    );
}

/** The transactions of an account, and those of each account whose lots they touch. */
function transactionsAround(account: string, { entries, format }: Book): Set<Entry> {
  const mentioning = (accounts: Set<string>): Entry[] =>
    entries.filter(
      (entry) => isTransaction(entry) && accountsIn(entry, format).some((name) => accounts.has(name)),
    );
  const holders = mentioning(new Set([account]))
    .flatMap((entry) => zonesIn(entry, format))
    .flatMap((zones) => (zones.amount?.includes('{') ? (zones.account ?? []) : []));
  return new Set(mentioning(new Set([account, ...holders])));
}

/** Tries only the transactions around an account that the two answers name, the least used account first. */
async function followHints(search: Search, tidy: Tidy): Promise<void> {
  const { book, difference } = search;
  const accounts = new Set(book.entries.flatMap((entry) => accountsIn(entry, book.format)));
  const named = [...accounts].filter((account) => difference.includes(account));
  const hints = named.map((account) => transactionsAround(account, book)).sort((a, b) => a.size - b.size);
  for (const hint of hints.slice(0, MOST_HINTS))
    if (await search.attempt(tidy(only(book, (entry) => !isTransaction(entry) || hint.has(entry))))) return;
}

/** With `opensFollow`, `tidy` drops the opens that a cut leaves unused, so no attempt is spent on them. */
export async function reduceEntries(search: Search, tidy: Tidy, opensFollow: boolean): Promise<void> {
  if (search.book.entries.filter(isTransaction).length > FEW) await followHints(search, tidy);
  const { book } = search;
  const follows = ({ type }: Entry): boolean => opensFollow && type === 'open';
  const items = book.entries.filter((entry) => !follows(entry));
  await search.keepFew(items, (kept) => tidy(only(book, (entry) => follows(entry) || kept.has(entry))));
}
