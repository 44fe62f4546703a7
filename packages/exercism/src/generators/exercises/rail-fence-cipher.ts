import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of rail-fence-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.string({ unit: fc.constantFrom(...'ABCDEFGHXYZ012'), maxLength: 30, size: 'max' }),
    fc.integer({ min: 2, max: 8 }),
    fc.constantFrom('encode', 'decode', 'law'),
  )
  .map(([msg, rails, property]): Draft => {
    const traits = msg.length < rails ? ['unused-rails'] : [];
    if (property === 'law')
      return { property: 'encode', input: { msg, rails }, law: 'decode-undoes-encode', traits };
    const rows = Array.from({ length: rails }, () => '');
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
