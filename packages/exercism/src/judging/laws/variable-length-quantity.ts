import type { Laws } from './law.js';
import { roundTrip } from './round-trip.js';

/** The laws of variable-length-quantity. */
export const laws = {
  'decode-undoes-encode': roundTrip('integers', 'integers'),
} satisfies Laws;
