import fc, { type Arbitrary, type Random, type Stream, Value } from 'fast-check';
import { eachKind, inTurn } from './in-turn.js';

class Between extends fc.Arbitrary<number> {
  constructor(
    private readonly low: number,
    private readonly high: number,
    private readonly floor: number,
  ) {
    super();
  }

  generate(random: Random): Value<number> {
    return new Value(random.nextInt(this.low, this.high), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is number {
    return false;
  }

  shrink(value: number, context: unknown): Stream<Value<number>> {
    return fc.integer({ min: this.floor, max: this.high }).shrink(value, context);
  }
}

/** A whole number from `low` to `high`, all equally likely. It shrinks past `low`, down to `floor`. */
export function between(low: number, high: number, floor = 0): Arbitrary<number> {
  return new Between(low, high, floor);
}

/** The numbers at which an integer type ends or a double stops being exact, up to `bits` bits, and those beyond each. */
export function atLimits(bits: number): Arbitrary<number> {
  const limits = [7, 8, 15, 16, 24, 31, 32, 40, 52].filter((power) => power < bits);
  return eachKind(
    ...limits.map((power) =>
      eachKind(between(2 ** power - 1, 2 ** power + 1), between(2 ** power, 2 ** (power + 1) - 1)),
    ),
  );
}

/** Numbers from zero: as many small ones as large ones, which have at most `bits` bits. */
export function naturals(bits: number): Arbitrary<number> {
  return eachKind(eachKind(between(0, 12), between(0, 1200)), atLimits(bits));
}

/** The same numbers, with either sign. */
export function signed(sizes: Arbitrary<number>): Arbitrary<number> {
  return fc.tuple(sizes, inTurn(false, true)).map(([size, negative]) => (negative ? 0 - size : size));
}

/** Items for a list of numbers. Zero and repeats are common, and they sort differently as text. */
export const items: Arbitrary<number> = fc.oneof(
  { withCrossShrink: true },
  fc.nat(2),
  fc.integer({ min: -12, max: 12 }),
  fc.constantFrom(10, 11, 100, 256, 257, 1000, 65_536, -1000),
);

/** The trait of a case with a number that a signed 32-bit integer cannot hold. */
export function widthTraits(...numbers: number[]): string[] {
  return numbers.some((number) => Math.abs(number) >= 2 ** 31) ? ['past-31-bits'] : [];
}
