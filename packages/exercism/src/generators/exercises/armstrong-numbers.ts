import { ExactNumber } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const KNOWN = [
  0n,
  1n,
  9n,
  153n,
  370n,
  371n,
  407n,
  1634n,
  8208n,
  54748n,
  548834n,
  24678050n,
  24678051n,
  4679307774n,
  4338281769391370n,
  4338281769391371n,
  21897142587612075n,
  35641594208964132n,
  63105425988599693916n,
];

function isArmstrong(number: bigint): boolean {
  const power = BigInt(String(number).length);
  let left = number;
  for (let rest = number; rest > 0n; rest /= 10n) left -= (rest % 10n) ** power;
  return left === 0n;
}

/** Generated cases of armstrong-numbers. */
export const drafts: fc.Arbitrary<Draft> = fc
  .oneof(
    fc.bigInt(0n, 99999n),
    fc.tuple(fc.constantFrom(...KNOWN), fc.bigInt(0n, 2n)).map(([known, step]) => known + step),
  )
  .map((number) => {
    const big = number > Number.MAX_SAFE_INTEGER;
    return {
      property: 'isArmstrongNumber',
      input: { number: big ? new ExactNumber(String(number)) : Number(number) },
      expected: isArmstrong(number),
      traits: big ? ['big-integer'] : [],
    };
  });
