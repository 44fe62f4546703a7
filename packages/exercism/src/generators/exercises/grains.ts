import { ExactNumber } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const squares = eachKind<number>(
  inTurn(1, 32, 33, 54, 63, 64),
  between(2, 63, 1),
  inTurn(0, 65, -1, 66, 128, 257),
).map((square): Draft => {
  const base = { property: 'square', input: { square } };
  if (square < 1 || square > 64) return { ...base, rejects: true };
  const grains = BigInt(`0b1${'0'.repeat(square - 1)}`);
  if (square > 53) return { ...base, expected: new ExactNumber(String(grains)), traits: ['big-integer'] };
  return { ...base, expected: Number(grains) };
});

const total = fc.constant<Draft>({
  property: 'total',
  input: {},
  expected: new ExactNumber(String(BigInt(`0b${'1'.repeat(64)}`))),
  traits: ['big-integer'],
});

/** Generated cases of grains. */
export const drafts: fc.Arbitrary<Draft> = eachKind(squares, squares, squares, total);
