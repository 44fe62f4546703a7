import { posix } from 'node:path';
import type { Book, Entry } from './entries.js';
import { type NamedPath, pathsIn } from './paths.js';
import type { Search } from './search.js';

export function globPattern(glob: string): RegExp {
  const wildcards: Record<string, string> = { '**/': '(?:.*/)?', '*': '[^/]*', '?': '[^/]' };
  const source = glob.replace(
    /\*\*\/|\[\w(?:-?\w)*\]|[^\w/]/g,
    (part) => wildcards[part] ?? (part.length > 1 ? part : `[\\${part}]`),
  );
  return new RegExp(`^${source}(?:/.*)?$`);
}

const pathOf = ({ lines }: Entry): NamedPath | undefined => pathsIn(lines[0] ?? '')[0];

/** The files of the book that an include or a document names. */
function targetsOf(entry: Entry, { names }: Book): string[] {
  const named = pathOf(entry);
  if (!named) return [];
  const pattern = globPattern(posix.join(posix.dirname(entry.file), named.path).replace(/\/$/, ''));
  return names.filter((name) => pattern.test(name)).sort();
}

/** One file, in which each include is replaced by what it includes. An include of a file that came before stays. */
function inlined(book: Book): Book {
  const main = posix.basename(book.main);
  const seen = new Set<string>();
  const expand = (file: string): Entry[] => {
    seen.add(file);
    const own = book.entries.filter((entry) => entry.file === file);
    return own.flatMap((entry) => {
      if (!pathOf(entry)) return { ...entry, file: main };
      const targets = targetsOf(entry, book);
      if (targets.length === 0 || targets.some((name) => seen.has(name))) return { ...entry, file: main };
      return entry.type === 'include' ? targets.flatMap(expand) : [];
    });
  };
  return { ...book, main, names: [main], entries: expand(book.main) };
}

/** Only these files and the main one, without the entries that name only the others. */
function withFiles(book: Book, kept: Set<string>): Book {
  const names = book.names.filter((name) => name === book.main || kept.has(name));
  const entries = book.entries.filter((entry) => {
    const targets = targetsOf(entry, book);
    return (
      names.includes(entry.file) && (targets.length === 0 || targets.some((name) => names.includes(name)))
    );
  });
  return { ...book, names, entries };
}

export async function reduceFiles(search: Search): Promise<void> {
  const { book } = search;
  if (book.names.length === 1 || (await search.attempt(inlined(book)))) return;
  const others = book.names.filter((name) => name !== book.main);
  await search.keepFew(others, (kept) => withFiles(book, kept));
}
