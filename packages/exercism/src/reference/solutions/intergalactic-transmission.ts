import { ExerciseError, type Solution } from '../solution.js';

type Input = { message: string[] };

const hex = (byte: number): string => `0x${byte.toString(16).padStart(2, '0')}`;
const parity = (bits: number): number => (bits === 0 ? 0 : (bits & 1) ^ parity(bits >> 1));

/** Cuts values of `from` bits into values of `to` bits. Bits that are left over are dropped. */
function regrouped(values: readonly number[], from: number, to: number): number[] {
  const groups: number[] = [];
  let [held, count] = [0, 0];
  for (const value of values) {
    held = (held << from) | value;
    for (count += from; count >= to; count -= to) {
      groups.push(held >> (count - to));
      held &= (1 << (count - to)) - 1;
    }
  }
  return groups;
}

/** The reference solution to intergalactic-transmission. */
export const solution = {
  transmitSequence: ({ message }: Input) =>
    regrouped([...message.map(Number), 0], 8, 7)
      .slice(0, Math.ceil((8 * message.length) / 7))
      .map((data) => hex((data << 1) | parity(data))),
  decodeMessage({ message }: Input) {
    const bytes = message.map(Number);
    if (bytes.some(parity)) throw new ExerciseError('wrong parity');
    const data = bytes.map((byte) => byte >> 1);
    return regrouped(data, 7, 8).map(hex);
  },
} satisfies Solution;
