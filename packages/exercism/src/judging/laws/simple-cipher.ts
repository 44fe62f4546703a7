import type { Laws } from './law.js';
import { roundTrip } from './round-trip.js';

/** The laws of simple-cipher. */
export const laws = {
  'decode-undoes-encode': roundTrip('plaintext', 'ciphertext'),
} satisfies Laws;
