// Numbers are whole counts of 10^-30, so the expected values share no arithmetic with the reference.

const PLACES = 30;

export const ONE = 10n ** BigInt(PLACES);

/** `figure(125, 2)` is 1.25. */
export const figure = (digits: number | bigint, places = 0): bigint =>
  BigInt(digits) * 10n ** BigInt(PLACES - places);

export const times = (a: bigint, b: bigint): bigint => (a * b) / ONE;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The digits on each side of the decimal mark, without sign or trailing zeros. */
export function digitsOf(value: bigint): { whole: string; fraction: string } {
  const digits = String(magnitude(value)).padStart(PLACES + 1, '0');
  return { whole: digits.slice(0, -PLACES), fraction: digits.slice(-PLACES).replace(/0+$/, '') };
}

export function plainText(value: bigint): string {
  const { whole, fraction } = digitsOf(value);
  return `${value < 0n ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}
