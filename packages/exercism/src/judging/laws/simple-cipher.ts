import type { Laws } from './law.js';
import { roundTrip } from './round-trip.js';

/** The laws of simple-cipher. */
export const laws = {
  'decode-undoes-encode': roundTrip('plaintext', 'ciphertext'),
  'random-key-of-100-letters': async (_input: object, call) => {
    const keys = [await call('key', {}), await call('key', {})];
    if (!keys.every((key) => typeof key === 'string' && /^[a-z]{100,}$/.test(key)))
      return 'a random key is not 100 or more lowercase letters';
    return keys[0] === keys[1] ? 'two random keys are the same' : undefined;
  },
} satisfies Laws;
