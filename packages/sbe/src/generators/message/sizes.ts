import type { Scalar } from '../../reference/model.js';
import { type Choices, fraction } from '../choices/choices.js';
import { LARGE } from '../choices/edits.js';
import { limitsOf } from './numbers.js';

const AROUND_8_BITS = [127, 128, 254, 255, 256, 257];
const AROUND_16_BITS = [32767, 32768, 65534, 65535, 65536];
const SIZES = [...AROUND_8_BITS, ...AROUND_16_BITS];

/** The odds of a size near the limits of 8 bits, and of 16 bits. */
export type Odds = readonly [number, number];

/** Sometimes, a size at the limit of an 8-bit or 16-bit number. Gives it and the lower ones, the greatest last. */
export function drawLarge(choices: Choices, [odds8, odds16]: Odds): number[] {
  const count = choices.number(LARGE, (random) => {
    const roll = fraction(random);
    if (roll < odds16) return random.nextInt(AROUND_8_BITS.length + 1, SIZES.length);
    return roll < odds16 + odds8 ? random.nextInt(1, AROUND_8_BITS.length) : 0;
  });
  return SIZES.slice(0, count);
}

/** The nearest size that a counter allows. The standard lets a group's count use the null value, but not a length. */
export function allowedSize(size: number, { primitive, min, max }: Scalar, mayBeNull: boolean): number {
  const limits = limitsOf(primitive);
  const top = Number(mayBeNull && limits.nullValue > 0 ? limits.nullValue : limits.max);
  return Math.max(Math.min(size, Number(max ?? top), top), Number(min ?? 0));
}
