import type { Laws } from './law.js';
import { roundTrip } from './round-trip.js';

/** The laws of rail-fence-cipher. */
export const laws = {
  'decode-undoes-encode': roundTrip('msg', 'msg'),
} satisfies Laws;
