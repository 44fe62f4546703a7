import { type Cell, cellsWith, flood, neighbours, ORTHOGONAL } from '../grid.js';
import { ExerciseError, type Solution } from '../solution.js';

function ownerOf(board: string[], area: Cell[]): string {
  const border = new Set(area.flatMap((cell) => neighbours(board, cell, ORTHOGONAL)));
  if (border.has('B') === border.has('W')) return 'NONE';
  return border.has('B') ? 'BLACK' : 'WHITE';
}

const pointsOf = (area: Cell[]) =>
  area.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).map(([row, column]) => [column, row]);

/** The reference solution of go-counting. */
export const solution = {
  territory({ board, x, y }: { board: string[]; x: number; y: number }) {
    const sign = board[y]?.[x];
    if (sign === undefined) throw new ExerciseError('Invalid coordinate');
    const area = sign === ' ' ? flood(board, [[y, x]], ORTHOGONAL) : [];
    return { owner: ownerOf(board, area), territory: pointsOf(area) };
  },
  territories({ board }: { board: string[] }) {
    const empty = cellsWith(board, ' ');
    const owners = new Map<string, string>();
    for (const start of empty) {
      if (owners.has(String(start))) continue;
      const area = flood(board, [start], ORTHOGONAL);
      const owner = ownerOf(board, area);
      for (const cell of area) owners.set(String(cell), owner);
    }
    const of = (owner: string) => pointsOf(empty.filter((cell) => owners.get(String(cell)) === owner));
    return { territoryBlack: of('BLACK'), territoryWhite: of('WHITE'), territoryNone: of('NONE') };
  },
} satisfies Solution;
