// Keeps a ledger valid while it is cut. The reference does the sums; both sides still judge each result.
import type { Dialect } from '../domain/dialects.js';
import type { Loaded } from '../domain/load.js';
import { isWithin } from '../reference/amount.js';
import { balances } from '../reference/balances.js';
import { loadBeancount } from '../reference/beancount/load.js';
import type { Decimal } from '../reference/decimal.js';
import { loadJournal } from '../reference/journal/load.js';
import { type Book, type Entry, textOf, withEntry } from './entries.js';
import { lineOf, type Zones, zonesIn } from './zones.js';

const PROBE = 'Assets:Elided-Amount';
/** Each assertion that is mended takes one more load. */
const MOST_ASSERTIONS = 3;
const BALANCE = /^(\s+balance\s+(\S+)\s+)-?[\d.,]+(.*\s(\S+))$/;
const ASSERTION = /^(\s+[^\s=][^=]*)(==?\*?)[^\d]*?(\p{Sc}|\p{L}+)?[ -]*[\d.,]+\s*(\p{Sc}|\p{L}+)?$/u;

function loaded(entries: readonly Entry[], format: Dialect): Omit<Loaded, 'accounts'> | undefined {
  if (entries.some(({ type }) => type === 'include')) return undefined;
  const text = textOf(entries);
  try {
    return format === 'beancount' ? loadBeancount('main', { text }) : loadJournal('main', { format, text });
  } catch {
    // The reference may be the side that crashes on this ledger.
    return undefined;
  }
}

export const isValid = ({ entries, format }: Book): boolean => loaded(entries, format)?.errors.length === 0;

function held(
  entries: readonly Entry[],
  format: Dialect,
  counts: (account: string) => boolean,
): Map<string, Decimal> {
  const ledger = loaded(entries, format);
  const totals = new Map<string, Decimal>();
  for (const [account, sums] of ledger ? balances(ledger) : []) {
    if (!counts(account)) continue;
    for (const [commodity, sum] of sums) totals.set(commodity, totals.get(commodity)?.plus(sum) ?? sum);
  }
  return totals;
}

const isAssertion = ({ directive = '', amount = '' }: Zones): boolean =>
  BALANCE.test(directive) || ASSERTION.test(amount);

function mendedLine(zones: Zones, entry: Entry, { entries, format }: Book): Zones {
  if (zones.directive) {
    const [, start, account = '', rest, commodity = ''] = BALANCE.exec(zones.directive) ?? [];
    const before = entries.filter(({ date }) => date < entry.date);
    const sum = held(before, format, (name) => isWithin(name, account)).get(commodity);
    return { ...zones, directive: `${start}${sum ?? 0}${rest}` };
  }
  const [, start, operator = '', left, right] = ASSERTION.exec(zones.amount ?? '') ?? [];
  const upToHere = entries.slice(0, entries.indexOf(entry) + 1).map((one) => {
    const lines = zonesIn(one, format).map((line) =>
      lineOf(line.amount ? { ...line, amount: line.amount.replace(ASSERTION, '$1') } : line),
    );
    return { ...one, lines };
  });
  const account = zones.account ?? '';
  const counts = (name: string): boolean =>
    operator.endsWith('*') ? isWithin(name, account) : name === account;
  const sum = held(upToHere, format, counts).get(left ?? right ?? '') ?? 0;
  return { ...zones, amount: `${start}${operator} ${left ?? ''}${sum}${right ? ` ${right}` : ''}` };
}

/** The book with its balance assertions set to what is left in their accounts, if that makes it valid. */
export function withMendedAssertions(book: Book): Book {
  const count = book.entries.flatMap((entry) => zonesIn(entry, book.format)).filter(isAssertion).length;
  if (count === 0 || count > MOST_ASSERTIONS || isValid(book)) return book;
  const entries = book.entries.map((entry) => {
    const lines = zonesIn(entry, book.format).map((zones) =>
      lineOf(isAssertion(zones) ? mendedLine(zones, entry, book) : zones),
    );
    return { ...entry, lines };
  });
  return isValid({ ...book, entries }) ? { ...book, entries } : book;
}

/** The book with the elided amount of one entry written out. */
export function withWrittenAmount(book: Book, index: number): Book {
  const entry = book.entries[index];
  const lines = entry?.type === 'transaction' ? zonesIn(entry, book.format) : [];
  const elided = lines.find(({ account, amount }) => account && !amount);
  if (!elided) return book;
  const probed = withEntry(
    book,
    index,
    lines.map((zones) => lineOf(zones === elided ? { ...zones, account: PROBE } : zones)),
  );
  const written = [...held(probed.entries, book.format, (account) => account === PROBE)].map(
    ([commodity, sum]) => lineOf({ ...elided, amount: `  ${sum} ${commodity}`.trimEnd() }),
  );
  if (written.length === 0) return book;
  return withEntry(
    book,
    index,
    lines.flatMap((zones) => (zones === elided ? written : lineOf(zones))),
  );
}

/** The book with the last plain amount of one entry elided, so that its other amounts are free to change. */
export function withElidedAmount(book: Book, index: number): Book {
  const entry = book.entries[index];
  const lines = entry?.type === 'transaction' ? zonesIn(entry, book.format) : [];
  const postings = lines.filter(({ account }) => account && !account.startsWith('('));
  const plain = postings.findLast(({ amount = '' }) => !/[{@=]/.test(amount));
  if (!plain || postings.some(({ amount }) => !amount)) return book;
  plain.amount = '';
  return withEntry(book, index, lines.map(lineOf));
}
