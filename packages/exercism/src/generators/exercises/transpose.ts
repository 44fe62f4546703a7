import fc from 'fast-check';
import { character, DIGITS, everyOne, LOWER, PUNCTUATION, SYMBOLS, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';

// Left open: characters outside ASCII, and text of nothing but line breaks.

const line = (most: number, ...sets: string[]) =>
  upTo(most, character(...sets)).map((signs) => signs.join(''));

/** A column ends with the last line that reaches it. */
function transposed(lines: string[]): string[] {
  const length = Math.max(...lines.map((one) => one.length));
  return Array.from({ length }, (_, at) =>
    lines
      .slice(0, lines.findLastIndex((one) => one.length > at) + 1)
      .map((one) => one[at] ?? ' ')
      .join(''),
  );
}

/** Generated cases of transpose. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  oneTo(5, line(5, LOWER)),
  // Spaces of the text itself must stay, wherever they are.
  oneTo(4, line(6, LOWER, ' ')),
  fc.tuple(oneTo(3, line(6, LOWER)), line(3, LOWER)).map(([lines, last]) => [...lines, `${last}  `]),
  // No character is free to stand in for padding.
  fc
    .tuple(line(8, LOWER), everyOne(PUNCTUATION + SYMBOLS + DIGITS), upTo(1, line(3, UPPER)))
    .map((parts) => parts.flat()),
  oneTo(30, line(30, LOWER, UPPER, ' ')),
)
  .filter((lines) => lines.some((one) => one !== ''))
  .map((lines) => ({ property: 'transpose', input: { lines }, expected: transposed(lines) }));
