import { cipherRoundTrip } from './cipher-round-trip.js';
import type { Laws } from './law.js';

/** The laws of atbash-cipher. */
export const laws = {
  'decode-undoes-encode': cipherRoundTrip,
} satisfies Laws;
