import type { Arbitrary } from 'fast-check';
import { inTurn } from './in-turn.js';

/** People's names in ASCII, most of which change if a solution capitalizes, splits or cuts them. */
export const givenNames = (): Arbitrary<string> =>
  inTurn(
    'Ida',
    'J',
    'Mary Ann',
    'Jean-Luc',
    "O'Neil",
    'McKay',
    'de Vries',
    'AJ',
    'Sam Jr.',
    'Oluwadamilola Adebayo-Featherstonehaugh',
  );
