// Splits a line into the parts that have their own syntax. Joined again, they are the line.
import type { Dialect } from '../domain/dialects.js';
import type { Book, Entry } from './entries.js';

export type Role =
  'date' | 'header' | 'directive' | 'indent' | 'flag' | 'account' | 'amount' | 'metadata' | 'comment' | 'end';
export type Zones = Partial<Record<Role, string>>;

const BEANCOUNT_POSTING =
  /^(?<indent>[ \t]+)(?<flag>[*!&?%#A-Z][ \t]+)?(?<account>[^\sa-z"#^]\S*)(?<amount>.*)$/s;
const JOURNAL_POSTING =
  /^(?<indent>[ \t]+)(?<flag>[*!][ \t]*)?(?<account>\S(?:[^\t ]| (?![ \t]))*)(?<amount>.*)$/s;

function codeZones(code: string, { type }: Entry, format: Dialect): Zones {
  if (!/^[ \t]/.test(code)) {
    const date = /^\ufeff?\d[^ \t]*/.exec(code)?.[0] ?? '';
    return { date, [type === 'transaction' ? 'header' : 'directive']: code.slice(date.length) };
  }
  const posting = (format === 'beancount' ? BEANCOUNT_POSTING : JOURNAL_POSTING).exec(code)?.groups;
  if (posting && ['transaction', '=', '~'].includes(type)) return { ...posting };
  const indent = /^[ \t]+/.exec(code)?.[0] ?? '';
  return { indent, [format === 'beancount' ? 'metadata' : 'directive']: code.slice(indent.length) };
}

export function zonesOf(line: string, entry: Entry, format: Dialect): Zones {
  const body = line.trimEnd();
  const end = line.slice(body.length);
  if (entry.type === 'comment' && !/^[ \t]/.test(body)) return { comment: body, end };
  const code = (/^(?:"(?:[^"\\]|\\.)*"|[^;])*/s.exec(body)?.[0] ?? '').trimEnd();
  return { ...codeZones(code, entry, format), comment: body.slice(code.length), end };
}

export const lineOf = (zones: Zones): string => Object.values(zones).join('');

/** The zones of each line of an entry. */
export const zonesIn = (entry: Entry, format: Dialect): Zones[] =>
  entry.lines.map((line) => zonesOf(line, entry, format));

/** Puts each zone that is not empty through `edit`. */
export function editZones(book: Book, edit: (text: string, role: Role, entry: Entry) => string): Book {
  const entries = book.entries.map((entry) => {
    const lines = zonesIn(entry, book.format).map((zones) =>
      Object.entries(zones)
        .map(([role, text]) => text && edit(text, role as Role, entry))
        .join(''),
    );
    return { ...entry, lines };
  });
  return { ...book, entries };
}

export const BEANCOUNT_ACCOUNT = /\p{Lu}[\p{L}\p{N}-]*(?::[\p{L}\p{N}-]+)+/gu;

const accounts = new WeakMap<Entry, string[]>();

/** The accounts that an entry names. */
export function accountsIn(entry: Entry, format: Dialect): string[] {
  const found =
    accounts.get(entry) ??
    zonesIn(entry, format).flatMap(
      ({ account, directive, metadata }) =>
        account?.replace(/^[([]|[)\]]$/g, '') ?? (directive ?? metadata)?.match(BEANCOUNT_ACCOUNT) ?? [],
    );
  accounts.set(entry, found);
  return found;
}
