import fc from 'fast-check';
import { character, DIGITS, LOWER, texts, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { between } from '../numbers.js';

// Letters and digits only: the description drops spaces, and the canonical data says that nothing is cleaned.
const messages = eachKind(
  texts(character(UPPER, DIGITS, LOWER)),
  between(1, 62).map((length) => (UPPER + DIGITS + LOWER).slice(0, length)),
);

/** Generated cases of rail-fence-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    messages,
    eachKind<number>(inTurn(2, 3), between(3, 9, 2), between(4, 6, 2), between(11, 30, 2)),
    inTurn('encode', 'decode', 'encode', 'decode', 'law'),
  )
  .map(([msg, rails, property]): Draft => {
    const traits = msg.length < rails ? ['unused-rails'] : [];
    if (property === 'law')
      return { property: 'encode', input: { msg, rails }, law: 'decode-undoes-encode', traits };
    const rows = cycled([''], rails);
    let row = 0;
    let direction = 1;
    for (const char of msg) {
      rows[row] += char;
      row += direction;
      if (row === 0 || row === rails - 1) direction = -direction;
    }
    const cipher = rows.join('');
    if (property === 'encode') return { property, input: { msg, rails }, expected: cipher, traits };
    return { property, input: { msg: cipher, rails }, expected: msg, traits };
  });
