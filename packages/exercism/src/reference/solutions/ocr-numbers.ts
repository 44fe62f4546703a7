import { ExerciseError, type Solution } from '../solution.js';

const FONT = [
  ' _     _  _     _  _  _  _  _ ',
  '| |  | _| _||_||_ |_   ||_||_|',
  '|_|  ||_  _|  | _||_|  ||_| _|',
  '                              ',
];

function cellsOf(band: string[]): string[] {
  const length = (band[0]?.length ?? 0) / 3;
  return Array.from({ length }, (_, at) => band.map((row) => row.slice(3 * at, 3 * at + 3)).join(''));
}

const DIGITS = new Map(cellsOf(FONT).map((cell, digit) => [cell, digit]));

/** The reference solution of ocr-numbers. */
export const solution = {
  convert({ rows }: { rows: string[] }) {
    if (rows.length % 4 !== 0) throw new ExerciseError('Number of input lines is not a multiple of four');
    if (rows.some((row) => row.length % 3 !== 0))
      throw new ExerciseError('Number of input columns is not a multiple of three');
    const bands = Array.from({ length: rows.length / 4 }, (_, at) => rows.slice(4 * at, 4 * at + 4));
    return bands
      .map((band) =>
        cellsOf(band)
          .map((cell) => DIGITS.get(cell) ?? '?')
          .join(''),
      )
      .join(',');
  },
} satisfies Solution;
