import { ExactNumber } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between, naturals } from '../numbers.js';

const known = eachKind<bigint>(
  inTurn(0n, 1n, 2n, 9n),
  inTurn(153n, 370n, 371n, 407n, 1634n, 8208n),
  inTurn(54748n, 92727n, 93084n, 548834n, 1741725n, 9800817n, 24678050n, 24678051n, 146511208n, 912985153n),
  inTurn(4679307774n, 32164049650n, 94204591914n, 28116440335967n, 4338281769391370n, 4338281769391371n),
  inTurn(21897142587612075n, 35641594208964132n, 35875699062250035n, 4929273885928088826n),
  inTurn(63105425988599693916n, 128468643043731391252n, 449177399146038697307n),
);
// Sums of the digits' powers, but of another power than the number of digits.
const otherPowers = inTurn(4150n, 4151n, 194979n, 14459929n);
const neighbours = fc
  .tuple(known, inTurn(1n, -1n, 2n))
  .map(([number, step]) => (number > 0n ? number + step : 10n));
const tens = fc.tuple(between(1, 20), inTurn(0n, 1n)).map(([power, less]) => 10n ** BigInt(power) - less);

function isArmstrong(number: bigint): boolean {
  const power = BigInt(String(number).length);
  let left = number;
  for (let rest = number; rest > 0n; rest /= 10n) left -= (rest % 10n) ** power;
  return left === 0n;
}

/** Generated cases of armstrong-numbers. */
export const drafts: fc.Arbitrary<Draft> = eachKind<bigint>(
  naturals(41).map(BigInt),
  known,
  known,
  known,
  known,
  neighbours,
  neighbours,
  otherPowers,
  tens,
).map((number) => {
  const big = number > Number.MAX_SAFE_INTEGER;
  return {
    property: 'isArmstrongNumber',
    input: { number: big ? new ExactNumber(String(number)) : Number(number) },
    expected: isArmstrong(number),
    traits: big ? ['big-integer'] : [],
  };
});
