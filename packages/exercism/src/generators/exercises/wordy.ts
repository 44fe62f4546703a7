import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, places, upTo } from '../lists.js';
import { between, naturals, signed, widthTraits } from '../numbers.js';

// Left open: division with a remainder or by zero, and any change to the words around the sum.
const property = 'answer';
const OPERATIONS = ['plus', 'minus', 'multiplied by', 'divided by'] as const;
type Step = [operation: (typeof OPERATIONS)[number], operand: number];

/** Works back from the answer, and leaves out a step that no whole number leads to. */
function sumOf([answer, steps]: [number, Step[]]) {
  const totals = [answer];
  const parts: string[] = [];
  let total = answer;
  for (const [operation, operand] of steps) {
    const before = {
      plus: total - operand,
      minus: total + operand,
      'multiplied by': total / operand,
      'divided by': total * operand,
    }[operation];
    if (!Number.isSafeInteger(before) || (operation === 'divided by' && operand === 0)) continue;
    total = before;
    totals.push(total, operand);
    parts.unshift(operation, String(operand));
  }
  return { parts: [String(total), ...parts], answer, traits: widthTraits(...totals) };
}

const step = (operands: fc.Arbitrary<number>): fc.Arbitrary<Step> =>
  fc.tuple(fc.constantFrom(...OPERATIONS), signed(operands));
const round = signed(between(0, 30).map((count) => count * 12));
const small = fc.tuple(round, oneTo(8, step(between(0, 6)))).map(sumOf);
const sums = eachKind(
  small,
  fc.tuple(round, oneTo(30, step(between(0, 4)))).map(sumOf),
  fc.tuple(signed(naturals(40)), upTo(3, step(naturals(33)))).map(sumOf),
  fc.tuple(signed(between(1, 99, 1)), oneTo(3, step(between(1, 9, 1)))).map((wish) => {
    const { parts, answer } = sumOf(wish);
    return { parts: [...parts, 'multiplied by', '0', 'plus', String(answer)], answer, traits: [] };
  }),
);

const questionOf = (parts: string[]) => ({ question: `What is ${parts.join(' ')}?` });
const sound = sums.map(
  ({ parts, answer, traits }): Draft => ({ property, input: questionOf(parts), expected: answer, traits }),
);
/** Numbers and operations alternate, so one more of either is wrong at any place. */
const flawed = fc
  .tuple(small, places, inTurn('7', '-7', '12', ...OPERATIONS, 'cubed'))
  .map(([{ parts }, place, extra]): Draft => {
    const at = (place + parts.length + 1) % (parts.length + 1);
    // "minus 5" could be read as a negative number.
    const added = (extra === 'minus' || extra === 'plus') && at < parts.length ? 'divided by' : extra;
    return { property, input: questionOf(parts.toSpliced(at, 0, added)), rejects: true };
  });

/** Generated cases of wordy. */
export const drafts: fc.Arbitrary<Draft> = eachKind(sound, sound, flawed);
