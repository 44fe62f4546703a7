// The draft's steps on a string of zeros and ones. It shares no code with the reference, so each checks the other.
import { hash } from 'node:crypto';

/** A digest before it is coded. Its keys are ascending and distinct. */
export interface KeySet {
  nbits: number;
  pbits: number;
  keys: bigint[];
}

function binary(value: number | bigint, width: number): string {
  return width === 0 ? '' : value.toString(2).padStart(width, '0');
}

export function hexField(value: number | bigint, bytes: number): string {
  return value
    .toString(16)
    .toUpperCase()
    .padStart(bytes * 2, '0');
}

/** log2 of the power of 2 that is nearest to a count. */
export function nbitsFor(count: number): number {
  let nbits = 0;
  while (Math.abs(2 ** (nbits + 1) - count) < Math.abs(2 ** nbits - count)) nbits++;
  return nbits;
}

export function hashValue(text: string, width: number): bigint {
  return BigInt(`0x${hash('sha256', text)}`) >> BigInt(256 - width);
}

export function ascending(keys: readonly bigint[]): bigint[] {
  return [...new Set(keys)].sort((a, b) => Number(a - b));
}

export function keySetOf(texts: readonly string[], pbits: number): KeySet {
  const nbits = nbitsFor(texts.length);
  return { nbits, pbits, keys: ascending(texts.map((text) => hashValue(text, nbits + pbits))) };
}

/** The coded digest, with the traits that its bits have. */
export function render({ nbits, pbits, keys }: KeySet): { hex: string; traits: string[] } {
  const p = 2n ** BigInt(pbits);
  const gaps = keys.map((key, index) => key - (keys[index - 1] ?? -1n) - 1n);
  const codes = gaps.map((gap) => `${'0'.repeat(Number(gap / p))}1${binary(gap % p, pbits)}`);
  const bits = binary(nbits, 5) + binary(pbits, 5) + codes.join('');
  const length = Math.ceil(bits.length / 8);
  return {
    hex: hexField(BigInt(`0b${bits.padEnd(length * 8, '0')}`), length),
    traits: namesOf({
      'pbits-0': pbits === 0,
      'pbits-31': pbits === 31,
      'wide-key': nbits + pbits >= 32,
      'byte-aligned': bits.length % 8 === 0,
      'long-quotient': gaps.some((gap) => gap / p >= 8n),
      'quotient-over-255': gaps.some((gap) => gap / p > 255n),
      'key-over-53-bits': keys.some((key) => key >= 2n ** 53n),
    }),
  };
}

/** The names of the conditions that hold. */
export function namesOf(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((name) => conditions[name]);
}
