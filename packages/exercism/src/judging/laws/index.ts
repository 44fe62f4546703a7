import { laws as affineCipher } from './affine-cipher.js';
import { laws as atbashCipher } from './atbash-cipher.js';
import { laws as bafflingBirthdays } from './baffling-birthdays.js';
import { laws as change } from './change.js';
import { laws as diffieHellman } from './diffie-hellman.js';
import { laws as dndCharacter } from './dnd-character.js';
import type { Laws } from './law.js';
import { laws as railFenceCipher } from './rail-fence-cipher.js';
import { laws as simpleCipher } from './simple-cipher.js';
import { laws as variableLengthQuantity } from './variable-length-quantity.js';

/** By slug. */
export const LAWS: Readonly<Record<string, Laws>> = {
  'affine-cipher': affineCipher,
  'atbash-cipher': atbashCipher,
  'baffling-birthdays': bafflingBirthdays,
  change,
  'diffie-hellman': diffieHellman,
  'dnd-character': dndCharacter,
  'rail-fence-cipher': railFenceCipher,
  'simple-cipher': simpleCipher,
  'variable-length-quantity': variableLengthQuantity,
};
