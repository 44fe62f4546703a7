import type { Laws } from './law.js';

const KEYS = 100;

/** The laws of diffie-hellman. */
export const laws = {
  'private-keys-are-in-range': async (input: { p: number }, call) => {
    for (let drawn = 0; drawn < KEYS; drawn++) {
      const key = await call('privateKey', input);
      if (typeof key !== 'number' || !Number.isInteger(key) || key <= 1 || key >= input.p)
        return `the key ${JSON.stringify(key)} is not a whole number above 1 and below ${input.p}`;
    }
    return undefined;
  },
} satisfies Laws;
