import type { Solution } from '../solution.js';

type Text = { string: string };

const encode = ({ string }: Text) =>
  string.replace(/(.)\1+/gsu, (run, char: string) => `${run.length / char.length}${char}`);
const decode = ({ string }: Text) =>
  string.replace(/(\d+)(\D)/gu, (_, count: string, char: string) => char.repeat(Number(count)));

/** The reference solution of run-length-encoding. */
export const solution = {
  encode,
  decode,
  consistency: (text: Text) => decode({ string: encode(text) }),
} satisfies Solution;
