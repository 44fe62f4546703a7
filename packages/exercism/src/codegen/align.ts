/** An indented `key: value,` on one line, or a struct's field. */
const CELLS =
  /^(\t+)(?:(\w+:) (.*,)|(?!return |if |for )(\w+) (?![:=])([^`(]*(?:\(.*\).*)?[^ {`,])(?: (`.*`))?)$/;

/** A line that can be aligned has `cells`. */
interface Row {
  line: string;
  margin?: string;
  cells: string[];
}

function rowOf(line: string): Row {
  const [margin, ...cells] = CELLS.exec(line)?.slice(1).filter(Boolean) ?? [];
  return { line, margin, cells };
}

/** Pads every cell but a row's last to the width of its column. */
function alignedBlock(rows: readonly Row[]): string[] {
  const width = (column: number): number => Math.max(...rows.map(({ cells }) => cells[column]?.length ?? 0));
  return rows.map(({ line, margin, cells }) => {
    if (!margin) return line;
    const padded = cells.slice(0, -1).map((cell, column) => cell.padEnd(width(column)));
    return margin + [...padded, cells.at(-1)].join(' ');
  });
}

/** Lines up consecutive fields with the same indentation in columns, as gofmt does. */
export function aligned(text: string): string {
  const blocks: Row[][] = [];
  for (const row of text.split('\n').map(rowOf)) {
    const block = blocks.at(-1);
    if (block && block[0]?.margin === row.margin) block.push(row);
    else blocks.push([row]);
  }
  return blocks.flatMap(alignedBlock).join('\n');
}
