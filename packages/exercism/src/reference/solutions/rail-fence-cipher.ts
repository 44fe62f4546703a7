import type { Solution } from '../solution.js';

type Message = { msg: string; rails: number };

/** The places of a message, in the order in which they are read off the fence. */
function readingOrder(chars: readonly string[], rails: number): number[] {
  const period = Math.max(1, 2 * (rails - 1));
  const rail = (place: number) => Math.min(place % period, period - (place % period));
  return [...chars.keys()].sort((a, b) => rail(a) - rail(b));
}

/** The reference solution of rail-fence-cipher. */
export const solution = {
  encode({ msg, rails }: Message) {
    const chars = [...msg];
    return readingOrder(chars, rails)
      .map((place) => chars[place])
      .join('');
  },
  decode({ msg, rails }: Message) {
    const chars = [...msg];
    const plain: (string | undefined)[] = [];
    for (const [at, place] of readingOrder(chars, rails).entries()) plain[place] = chars[at];
    return plain.join('');
  },
} satisfies Solution;
