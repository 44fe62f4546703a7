import type { FoundPurl, Line } from './found.js';

const HEADING = /^(?:purls?|package[ _-]?urls?)$/i;
const SEPARATORS = [',', '\t', ';'];

interface Cell {
  value: string;
  column: number;
}

/** Whether a line is not blank, a comment or a Markdown fence. */
export const isEntry = ({ text }: Line): boolean => !/^\s*(?:#|\/\/|```|$)/.test(text);

function cellOf(source: string, offset: number): Cell {
  const value = source.trim();
  const column = offset + source.indexOf(value) + 1;
  if (value.length < 2 || !value.startsWith('"') || !value.endsWith('"')) return { value, column };
  return { value: value.slice(1, -1).replaceAll('""', '"'), column: column + 1 };
}

function cellsOf(row: string, separator: string): Cell[] {
  const cells: Cell[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < row.length; at++) {
    if (row[at] === '"') isQuoted = !isQuoted;
    if (row[at] !== separator || isQuoted) continue;
    cells.push(cellOf(row.slice(start, at), start));
    start = at + 1;
  }
  return [...cells, cellOf(row.slice(start), start)];
}

function wholeLine(text: string): Cell {
  const comment = text.search(/\s#\s/);
  return cellOf(comment === -1 ? text : text.slice(0, comment), 0);
}

/** If a line is the heading of a table with a column of PURLs, gives the way to pick that column from a row. */
export function columnUnder(heading: string): ((row: string) => Cell | undefined) | undefined {
  if (HEADING.test(wholeLine(heading).value)) return wholeLine;
  if (/^\s*"?pkg:/i.test(heading)) return undefined;
  for (const separator of SEPARATORS) {
    const index = cellsOf(heading, separator).findIndex(({ value }) => HEADING.test(value));
    if (index !== -1) return (row) => cellsOf(row, separator)[index];
  }
  return undefined;
}

/** How many entries, such as a title, stand above the heading of a table. */
export function titleLength(entries: readonly string[]): number {
  const firstRow = entries.findIndex((text) => /pkg:/i.test(text));
  const above = entries.slice(0, Math.max(firstRow, 0));
  return Math.max(above.findIndex(columnUnder), 0);
}

/** The PURLs of a list with one on each line, or of a table with a `purl` column, after `title` entries. */
export function* listPurls(lines: Iterable<Line>, file: string, title: number): Iterable<FoundPurl> {
  let pick: ReturnType<typeof columnUnder>;
  let entries = 0;
  for (const entry of lines) {
    if (!isEntry(entry) || ++entries <= title) continue;
    if (!pick) {
      pick = columnUnder(entry.text);
      if (pick) continue;
      pick = wholeLine;
    }
    const cell = pick(entry.text);
    if (cell?.value) yield { purl: cell.value, place: { file, line: entry.line, column: cell.column } };
  }
}
