import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

/** Keys are small enough for a solution that takes the whole power before the remainder. */
const LARGEST_KEY = 2000;

function power(base: number, exponent: number, p: number): number {
  return Number(BigInt(base) ** BigInt(exponent) % BigInt(p));
}

// The canonical data makes large numbers optional, so the product of two remainders stays within 31 bits.
const primes = () => eachKind<number>(inTurn(11, 13, 29, 47), inTurn(97, 257, 1009, 7919));
const keys = () => eachKind<number>(inTurn(0, -1), between(0, LARGEST_KEY), between(0, LARGEST_KEY));

/** Places 0 and -1 are the smallest and the largest key. */
function keyAt(place: number, p: number): number {
  const count = Math.min(p - 2, LARGEST_KEY);
  return 2 + ((place + count) % count);
}

const exchanges = () =>
  fc.tuple(primes(), inTurn(2, 3, 5, 7), keys(), keys()).map(([p, g, mine, theirs]) => ({
    p,
    g,
    mine: keyAt(mine, p),
    theirs: keyAt(theirs, p),
  }));

/** Generated cases of diffie-hellman. Both p and g are prime, and every key is in range. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  ...[exchanges(), exchanges()].flatMap((exchange) => [
    exchange.map(
      ({ p, g, mine }): Draft => ({
        property: 'publicKey',
        input: { p, g, privateKey: mine },
        expected: power(g, mine, p),
      }),
    ),
    exchange.map(
      ({ p, g, mine, theirs }): Draft => ({
        property: 'secret',
        input: { p, theirPublicKey: power(g, theirs, p), myPrivateKey: mine },
        expected: power(power(g, mine, p), theirs, p),
      }),
    ),
  ]),
  inTurn(3, 5, 11, 7919).map(
    (p): Draft => ({ property: 'privateKey', input: { p }, law: 'private-keys-are-in-range' }),
  ),
);
