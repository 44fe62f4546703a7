import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const multiples = (step: number, offset = 0) =>
  between(Math.ceil(1583 / step), Math.floor(9600 / step), Math.ceil(1583 / step)).map(
    (count) => count * step + offset,
  );

/** Years of the Gregorian calendar, which began in 1582. */
export const drafts: fc.Arbitrary<Draft> = eachKind<number>(
  multiples(2, 1),
  multiples(4, 2),
  multiples(4),
  multiples(400),
  multiples(400, 200),
  multiples(200, 100),
  multiples(100, 50),
  multiples(40),
  inTurn(3000, 3200, 4000, 8000),
).map((year) => ({
  property: 'leapYear',
  input: { year },
  expected: new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1,
}));
