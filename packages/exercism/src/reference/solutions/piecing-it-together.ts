import { ExerciseError, type Solution } from '../solution.js';

type Puzzle = ReturnType<typeof puzzleOf>;

function puzzleOf(rows: number, columns: number) {
  const pieces = rows * columns;
  const inside = Math.max(0, rows - 2) * Math.max(0, columns - 2);
  const format = ['portrait', 'square', 'landscape'][1 + Math.sign(columns - rows)];
  return { pieces, border: pieces - inside, inside, rows, columns, aspectRatio: columns / rows, format };
}

function fits(puzzle: Puzzle, { aspectRatio = puzzle.aspectRatio, ...exact }: Partial<Puzzle>): boolean {
  return (
    Math.abs(aspectRatio - puzzle.aspectRatio) < 1e-9 &&
    Object.entries(exact).every(([key, value]) => puzzle[key as keyof Puzzle] === value)
  );
}

/** The columns that a given fact fixes for these rows. If none does, enough of them to show that several fit. */
function columnsFor(
  rows: number,
  { columns, pieces, aspectRatio, border, inside }: Partial<Puzzle>,
): number[] {
  if (columns !== undefined) return [columns];
  if (pieces !== undefined) return [pieces / rows];
  if (aspectRatio !== undefined) return [Math.round(rows * aspectRatio)];
  if (border !== undefined) return [1, border, border / 2 + 2 - rows];
  if (inside) return [2 + inside / (rows - 2)];
  return [1, 2, rows, rows + 1, rows + 2];
}

/** The reference solution to piecing-it-together. */
export const solution = {
  jigsawData(given: Partial<Puzzle>) {
    const counts = [given.pieces, given.border, given.inside, given.rows, given.columns].flatMap(
      (count) => count ?? [],
    );
    if (counts.length === 0) throw new ExerciseError('Insufficient data');
    const mostRows = given.rows ?? (Math.max(...counts) + 3) / Math.min(1, given.aspectRatio || 1);
    const found: Puzzle[] = [];
    for (let rows = given.rows ?? 1; rows <= mostRows; rows++) {
      for (const columns of new Set(columnsFor(rows, given))) {
        if (!Number.isInteger(columns) || columns < 1) continue;
        const puzzle = puzzleOf(rows, columns);
        if (fits(puzzle, given)) found.push(puzzle);
      }
      if (found.length > 1) throw new ExerciseError('Insufficient data');
    }
    if (found.length === 0) throw new ExerciseError('Contradictory data');
    return found[0];
  },
} satisfies Solution;
