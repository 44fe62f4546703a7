/** An indented `key: value,` on one line, or a struct's field. */
const CELLS =
  /^(\t+)(?:(\w+:) (.*,)|(?!return |if |for )(\w+) (?![:=])([^`(]*(?:\(.*\).*)?[^ {`,])(?: (`.*`))?)$/;

/** Lines up such lines in columns where they follow each other, as gofmt does. */
export function aligned(text: string): string {
  const rows = text.split('\n').map((line) => ({ line, cells: CELLS.exec(line)?.slice(1).filter(Boolean) }));
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const margin = rows[start]?.cells?.[0];
    while (margin && rows[end]?.cells?.[0] === margin) end++;
    const run = margin ? rows.slice(start, end) : [];
    const width = (column: number): number =>
      Math.max(...run.map(({ cells }) => cells?.[column]?.length ?? 0));
    for (const row of run)
      row.line =
        margin +
        (row.cells ?? [])
          .slice(1)
          .map((cell, index, all) => (index < all.length - 1 ? cell.padEnd(width(index + 1)) : cell))
          .join(' ');
  }
  return rows.map(({ line }) => line).join('\n');
}
