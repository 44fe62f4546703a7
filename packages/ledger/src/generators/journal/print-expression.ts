import { pick } from './draft.js';
import { figure, ONE } from './figures.js';

/** One of Ledger's value expressions that comes to `value`. `write` gives a number with its commodity. */
export function expressionFor(
  value: bigint,
  choice: number,
  rate: number | undefined,
  write: (value: bigint) => string,
): string {
  const [two, three] = [figure(2), figure(3)];
  const fraction = value % ONE;
  // None has `==`, on which ledger 3.3.0 hangs.
  const forms = [
    () => write(value),
    () => `${write(value - figure(6))} + ${write(two)} * 3`,
    () => `${write(value + figure(5))} - ${write(three)} - ${write(two)}`,
    () => `${write(value * 8n)} / 4 / 2`,
    () => `${write(value * 3n)} / 6 * 2`,
    () => `(${write(value + three)} - ${write(three)}) * (3 - 2)`,
    () => `-(${write(two - value)}) + ${write(two)}`,
    () => `${write(value - two)} + abs(${write(-two)})`,
    () => `2 >= 2 ? ${write(value)} : ${write(value + two)}`,
    () => `2 < 2 | 1 > 2 ? ${write(value + two)} : ${write(value)}`,
    () => `floor(${write(figure(-25, 1))}) + ${write(value + three)}`,
    () => `ceiling(${write(figure(21, 1))}) + ${write(value - three)}`,
    () => `${write(fraction)} + ${write((value - fraction) * 10n)} * 0.1`,
  ];
  if (rate && choice % 2 === 0) return `(${write(value - figure(2 * rate))} + ${write(two)} * rate)`;
  return `(${pick(forms, choice)()})`;
}
