import { ExerciseError } from './solution.js';

/** The colors of a resistor's bands, from 0 to 9. */
export const COLORS: readonly string[] = 'black brown red orange yellow green blue violet grey white'.split(
  ' ',
);

/** The digit that a band stands for. */
export function digitOf(color: string | undefined): number {
  const digit = COLORS.indexOf(color ?? '');
  if (digit < 0) throw new ExerciseError(color === undefined ? 'too few bands' : `unknown color ${color}`);
  return digit;
}
