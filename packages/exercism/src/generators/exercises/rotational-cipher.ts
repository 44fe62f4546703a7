import fc from 'fast-check';
import { character, DIGITS, everyOne, LOWER, PUNCTUATION, SYMBOLS, texts, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const OTHERS = `${DIGITS}${PUNCTUATION}${SYMBOLS} \t\n`;

/** Generated cases of rotational-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(texts(character(LOWER, UPPER, ' ', OTHERS)), everyOne(LOWER + UPPER + OTHERS)),
    eachKind<number>(inTurn(0, 1, 13, 25, 26), between(1, 25)),
  )
  .map(([text, shiftKey]): Draft => {
    const shifted = [LOWER, UPPER].map((row) => row.slice(shiftKey) + row.slice(0, shiftKey)).join('');
    const expected = [...text].map((char) => shifted[(LOWER + UPPER).indexOf(char)] ?? char).join('');
    return { property: 'rotate', input: { text, shiftKey }, expected };
  });
