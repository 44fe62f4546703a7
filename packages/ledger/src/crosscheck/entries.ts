// Splits a ledger into entries and lines by its layout alone, so that it works on any text and loses nothing.
import { isJsonObject, type Sample } from '@conformkit/core';
import { DIALECTS, type Dialect } from '../domain/dialects.js';

/** A line at the margin, with the indented and blank lines after it. */
export interface Entry {
  file: string;
  /** `transaction`, `comment`, or the word of a directive. */
  type: string;
  /** As `2024-01-31`, or empty. */
  date: string;
  /** With their line ends. A string or a block comment may span several. */
  lines: string[];
}

/** A sample, taken apart. */
export interface Book {
  format: Dialect;
  main: string;
  /** The names of all files, empty ones too. */
  names: string[];
  entries: Entry[];
  query?: string;
}

const BEANCOUNT_LINE = /[*#][^\n]*\n?|(?:"(?:[^"\\]|\\.)*"|;[^\n]*|[^\n])+\n?|\n/gs;
const JOURNAL_LINE = /comment[ \t]*\r?\n.*?(?:\nend comment[^\n]*\n?|$)|[^\n]+\n?|\n/gs;

function typeOf(line: string, format: Dialect): string {
  if (/^([;#*%|]|\s*$|comment\s*\n)/.test(line)) return 'comment';
  if (!/^\d/.test(line)) return /^[!@]?([a-z]+(?:-[a-z]+)*|[A-Z=~])/.exec(line)?.[1] ?? 'other';
  const word = format === 'beancount' ? /^\S+[ \t]+([a-z]+)/.exec(line)?.[1] : undefined;
  return word === undefined || word === 'txn' ? 'transaction' : word;
}

function dateOf(line: string): string {
  const parts = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)/.exec(line)?.slice(1) ?? [];
  return parts.map((part) => part.padStart(2, '0')).join('-');
}

export function entriesOf(file: string, text: string, format: Dialect): Entry[] {
  const entries: Entry[] = [];
  for (const line of text.match(format === 'beancount' ? BEANCOUNT_LINE : JOURNAL_LINE) ?? []) {
    const last = entries.at(-1);
    const start = line.replace(/^\ufeff/, '');
    if (last && /^[ \t\r\n]/.test(line)) last.lines.push(line);
    else entries.push({ file, type: typeOf(start, format), date: dateOf(start), lines: [line] });
  }
  return entries;
}

/** Nothing, for a sample that is not a ledger with a main file. */
export function bookOf({ input, files = {} }: Sample): Book | undefined {
  if (!isJsonObject(input)) return undefined;
  const { file: main, query } = input;
  const format = DIALECTS.find((dialect) => dialect === input.format);
  if (!format || typeof main !== 'string' || !Object.hasOwn(files, main)) return undefined;
  const entries = Object.entries(files).flatMap(([file, text]) => entriesOf(file, text, format));
  return {
    format,
    main,
    names: Object.keys(files),
    entries,
    query: typeof query === 'string' ? query : undefined,
  };
}

export function textOf(entries: readonly Entry[]): string {
  const lines = entries.flatMap((entry) => entry.lines).filter((line) => line !== '');
  // A last line without a line end may have been moved.
  return lines
    .map((line, index) => (line.endsWith('\n') || index === lines.length - 1 ? line : `${line}\n`))
    .join('');
}

export function filesOf({ names, entries }: Book): Record<string, string> {
  const byFile = new Map<string, Entry[]>(names.map((name) => [name, []]));
  for (const entry of entries) byFile.get(entry.file)?.push(entry);
  return Object.fromEntries([...byFile].map(([name, own]) => [name, textOf(own)]));
}

export function sampleOf(book: Book, original: Sample): Sample {
  const { format, main: file, query } = book;
  const files = filesOf(book);
  if (query === undefined) return { ...original, op: 'load', input: { format, file }, files };
  return { ...original, input: { format, file, query }, files };
}

export function withEntry(book: Book, index: number, lines: string[]): Book {
  return { ...book, entries: book.entries.map((entry, at) => (at === index ? { ...entry, lines } : entry)) };
}

/** Dated entries trade places until each file is in order. The others stay where they are. */
export function inDateOrder(book: Book): Book {
  const entries = book.names.flatMap((name) => {
    const own = book.entries.filter(({ file }) => file === name);
    const dated = own.filter(({ date }) => date).sort((a, b) => a.date.localeCompare(b.date));
    let next = 0;
    return own.map((entry) => (entry.date ? (dated[next++] ?? entry) : entry));
  });
  return { ...book, entries };
}
