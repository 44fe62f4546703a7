import { laws as affineCipher } from './affine-cipher.js';
import { laws as atbashCipher } from './atbash-cipher.js';
import { laws as change } from './change.js';
import { laws as dndCharacter } from './dnd-character.js';
import type { Laws } from './law.js';
import { laws as railFenceCipher } from './rail-fence-cipher.js';
import { laws as simpleCipher } from './simple-cipher.js';
import { laws as variableLengthQuantity } from './variable-length-quantity.js';

/** By slug. */
export const LAWS: Readonly<Record<string, Laws>> = {
  'affine-cipher': affineCipher,
  'atbash-cipher': atbashCipher,
  change,
  'dnd-character': dndCharacter,
  'rail-fence-cipher': railFenceCipher,
  'simple-cipher': simpleCipher,
  'variable-length-quantity': variableLengthQuantity,
};
