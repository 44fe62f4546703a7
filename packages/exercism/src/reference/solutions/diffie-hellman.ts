import type { Solution } from '../solution.js';

function power(base: number, exponent: number, modulus: number): number {
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = (result * result * BigInt(base) ** BigInt(bit)) % BigInt(modulus);
  return Number(result);
}

/** The reference solution to diffie-hellman. */
export const solution = {
  privateKey: ({ p }: { p: number }) => 2 + Math.floor(Math.random() * (p - 2)),
  publicKey: ({ p, g, privateKey }: { p: number; g: number; privateKey: number }) => power(g, privateKey, p),
  secret: ({
    p,
    theirPublicKey,
    myPrivateKey,
  }: {
    p: number;
    theirPublicKey: number;
    myPrivateKey: number;
  }) => power(theirPublicKey, myPrivateKey, p),
} satisfies Solution;
