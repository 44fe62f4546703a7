import fc from 'fast-check';
import type { Draft } from '../draft.js';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();

/** Generated cases of rotational-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.string({ unit: 'grapheme-ascii' }).map((text) => text.replace(/[^ -~]/g, ' ')),
    fc.nat(26),
  )
  .map(([text, shiftKey]): Draft => {
    const shifted = [LOWER, UPPER].map((row) => row.slice(shiftKey) + row.slice(0, shiftKey)).join('');
    const expected = [...text].map((char) => shifted[(LOWER + UPPER).indexOf(char)] ?? char).join('');
    return { property: 'rotate', input: { text, shiftKey }, expected };
  });
