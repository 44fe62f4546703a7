import { cipherRoundTrip } from './cipher-round-trip.js';
import type { Laws } from './law.js';

/** The laws of affine-cipher. */
export const laws = {
  'decode-undoes-encode': cipherRoundTrip,
} satisfies Laws;
