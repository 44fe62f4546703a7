import { ExerciseError, type Solution } from '../solution.js';

type Integers = { integers: number[] };

const CONTINUES = 128;

/** The reference solution of variable-length-quantity. */
export const solution = {
  encode: ({ integers }: Integers) =>
    integers.flatMap((integer) => {
      const bytes = [integer % 128];
      for (let rest = Math.floor(integer / 128); rest > 0; rest = Math.floor(rest / 128))
        bytes.unshift(CONTINUES + (rest % 128));
      return bytes;
    }),
  decode({ integers: bytes }: Integers) {
    if ((bytes.at(-1) ?? 0) >= CONTINUES) throw new ExerciseError('incomplete sequence');
    const integers: number[] = [];
    let value = 0;
    for (const byte of bytes) {
      value = value * 128 + (byte % 128);
      if (byte >= CONTINUES) continue;
      integers.push(value);
      value = 0;
    }
    return integers;
  },
} satisfies Solution;
