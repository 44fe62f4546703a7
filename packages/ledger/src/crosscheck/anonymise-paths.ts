// Replaces whole names of files and folders. Replacing words cannot do it where a glob has only part of a name, or
// where the disagreement needs the same word in the text.
import { EXTENSIONS } from '../domain/dialects.js';
import type { Book } from './entries.js';
import { pathsIn, replacePaths } from './paths.js';
import { globPattern } from './reduce-files.js';
import type { Search } from './search.js';

const KNOWN_EXTENSIONS = Object.values(EXTENSIONS).flat();

const extensionOf = (name: string): string => KNOWN_EXTENSIONS.find((one) => name.endsWith(one)) ?? '';
const stemOf = (name: string): string => name.slice(0, name.length - extensionOf(name).length);

/** The parts of all paths, without those that say nothing, such as `..` and `*.journal`. */
function segmentsOf({ names, entries }: Book): string[] {
  const named = entries.flatMap(({ lines }) => pathsIn(lines[0] ?? '').map(({ path }) => path));
  const segments = new Set([...names, ...named].flatMap((path) => path.split('/')));
  return [...segments].filter((segment) => !/^(?:[.*]*|\.keep)$/.test(stemOf(segment))).sort();
}

/** Names keep their order and a document's date. Those that a glob matches contain its label. */
function substitutesFor(segments: readonly string[], { names }: Book): Map<string, string> {
  const literal = new Set(names.flatMap((name) => name.split('/')));
  const globs = segments.filter((segment) => !literal.has(segment) && /[*?[]/.test(segment));
  const labelOf = (segment: string): string =>
    `n${String(segments.indexOf(segment)).padStart(String(segments.length).length, '0')}`;
  const stemFor = (segment: string): string => {
    const matching = globs.filter((glob) => globPattern(glob).test(segment));
    const date = /^\d{4}-\d\d-\d\d(?=\D)/.exec(segment) ?? [];
    return [...date, ...[...matching, segment].map(labelOf)].join('-');
  };
  return new Map(
    segments.map((segment) => {
      const stem = globs.includes(segment) ? `*${labelOf(segment)}*` : stemFor(segment);
      return [segment, stem + extensionOf(segment)];
    }),
  );
}

function withPaths(book: Book, rename: (path: string) => string): Book {
  const entries = book.entries.map((entry) => ({
    ...entry,
    file: rename(entry.file),
    lines: entry.lines.map((line) => replacePaths(line, ({ path }) => rename(path))),
  }));
  return { ...book, main: rename(book.main), names: book.names.map(rename), entries };
}

export async function anonymisePaths(search: Search): Promise<void> {
  const { book } = search;
  const segments = segmentsOf(book);
  const substitutes = substitutesFor(segments, book);
  await search.keepFew(segments, (kept) => {
    const rename = (segment: string): string =>
      kept.has(segment) ? segment : (substitutes.get(segment) ?? segment);
    return withPaths(book, (path) => path.split('/').map(rename).join('/'));
  });
}
