import { ExactNumber } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of grains. */
export const drafts: fc.Arbitrary<Draft> = fc.integer({ min: -5, max: 70 }).map((square): Draft => {
  const base = { property: 'square', input: { square } };
  if (square < 1 || square > 64) return { ...base, rejects: true };
  const grains = BigInt(`0b1${'0'.repeat(square - 1)}`);
  if (square > 53) return { ...base, expected: new ExactNumber(String(grains)), traits: ['big-integer'] };
  return { ...base, expected: Number(grains) };
});
