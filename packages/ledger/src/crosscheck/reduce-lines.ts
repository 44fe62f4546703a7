import { withElidedAmount, withWrittenAmount } from './amounts.js';
import { type Book, type Entry, withEntry } from './entries.js';
import { featuresOf, placesOf, without } from './features.js';
import type { Tidy } from './reduce-entries.js';
import type { Search } from './search.js';
import { accountsIn, BEANCOUNT_ACCOUNT, editZones, lineOf, type Zones, zonesIn } from './zones.js';

/** Accounts are merged only if there are more than this. */
const FEW_ACCOUNTS = 3;

/** Applies an edit to as many entries as it can. The edit must leave the entries in their places. */
async function editEntries(search: Search, edit: (book: Book, index: number) => Book): Promise<void> {
  const { book } = search;
  const places = [...book.entries.keys()].filter((index) => edit(book, index) !== book);
  await search.keepFew(places, (kept) => places.filter((index) => !kept.has(index)).reduce(edit, book));
}

export const elideAmounts = (search: Search): Promise<void> => editEntries(search, withElidedAmount);
export const writeAmounts = (search: Search): Promise<void> => editEntries(search, withWrittenAmount);

/** The lines that are left when postings are cut. One of those stays without its amount, to keep the balance. */
function withPostings(lines: readonly Zones[], kept: Set<Zones>): string[] {
  const cut = lines.filter((zones) => zones.account && !kept.has(zones));
  const rest = [...kept].some(({ amount }) => !amount)
    ? undefined
    : (cut.find(({ amount }) => !amount) ?? cut.at(-1));
  return lines.flatMap((zones) => {
    if (zones === rest) return lineOf({ ...zones, amount: '' });
    return cut.includes(zones) ? [] : lineOf(zones);
  });
}

export async function reduceLines(search: Search, tidy: Tidy): Promise<void> {
  const { book } = search;
  const isExtra = (zones: Zones, at: number): boolean => at > 0 && !zones.account;
  const extras = book.entries.flatMap((entry, index) =>
    zonesIn(entry, book.format).flatMap((zones, at) => (isExtra(zones, at) ? `${index} ${at}` : [])),
  );
  await search.keepFew(extras, (kept) => {
    const cut = new Set(extras.filter((place) => !kept.has(place)));
    const entries = book.entries.map((entry, index) => ({
      ...entry,
      lines: entry.lines.filter((_, at) => !cut.has(`${index} ${at}`)),
    }));
    return { ...book, entries };
  });

  // Counted from the end, since `tidy` drops opens, which mostly come first.
  for (let fromEnd = 1; fromEnd <= search.book.entries.length; fromEnd++) {
    const current = search.book;
    const index = current.entries.length - fromEnd;
    const lines = zonesIn(current.entries[index] as Entry, current.format);
    const postings = lines.filter(({ account }) => account);
    if (postings.length > 2)
      await search.keepFew(postings, (kept) => tidy(withEntry(current, index, withPostings(lines, kept))));
  }
}

/** Each account of a Beancount ledger takes a line to open, so fewer accounts make it shorter. */
export async function mergeAccounts(search: Search, tidy: Tidy): Promise<void> {
  const opened = (): string[] =>
    search.book.entries.flatMap((entry) =>
      entry.type === 'open' ? (accountsIn(entry, 'beancount')[0] ?? []) : [],
    );
  const isPlain = (account: string): boolean =>
    search.book.entries
      .flatMap((entry) => zonesIn(entry, 'beancount'))
      .every((zones) => zones.account !== account || !zones.amount?.includes('{'));
  const plain = opened().filter(isPlain);
  for (const [index, account] of plain.entries()) {
    for (const target of plain
      .slice(0, index)
      .filter((name) => opened().includes(name))
      .slice(0, 2)) {
      if (opened().length <= FEW_ACCOUNTS) return;
      const merged = editZones(search.book, (text, _, { type }) =>
        type === 'open'
          ? text
          : text.replace(BEANCOUNT_ACCOUNT, (name) => (name === account ? target : name)),
      );
      if (await search.attempt(tidy(merged))) break;
    }
  }
}

/** Replaces each feature by its plain form: everywhere if possible, or else in as many places as possible. */
export async function reduceTokens(search: Search, tidy: Tidy): Promise<void> {
  for (const feature of featuresOf(search.book)) {
    const { book } = search;
    await search.keepFew(placesOf(book, feature), (kept) =>
      tidy(without(book, feature, (place) => !kept.has(place))),
    );
  }
  const { book } = search;
  const ended = (line: string): string => (line.endsWith('\n') ? line : `${line}\n`);
  await search.attempt({
    ...book,
    entries: book.entries.map((entry) => ({ ...entry, lines: entry.lines.map(ended) })),
  });
}
