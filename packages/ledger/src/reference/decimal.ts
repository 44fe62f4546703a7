const PRECISION = 28;
const POWERS = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));
const tenTo = (exponent: number): bigint => POWERS[exponent] ?? 10n ** BigInt(exponent);
const TOO_LONG = tenTo(PRECISION);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
const digitCount = (value: bigint): number => String(magnitude(value)).length;

/** Divides, rounding a half to the even neighbour. */
function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twice = 2n * (dividend % divisor);
  const excess = magnitude(twice) - magnitude(divisor);
  if (excess < 0n || (excess === 0n && quotient % 2n === 0n)) return quotient;
  return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n;
}

/** An exact decimal that keeps its trailing zeros, since ledgers infer tolerances from them. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0);
  static readonly ONE = new Decimal(1n, 0);

  /** The value is `digits` ÷ 10^`places`. */
  constructor(
    readonly digits: bigint,
    readonly places: number,
  ) {}

  /** Reads `-12.50` or `1.5E+3`. */
  static parse(text: string): Decimal | undefined {
    const [, whole, fraction = '', exponent = 0] =
      /^(?=[+-]?\.?\d)([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
    if (whole === undefined) return undefined;
    return new Decimal(BigInt(whole + fraction), fraction.length - Number(exponent));
  }

  get sign(): number {
    if (this.digits > 0n) return 1;
    return this.digits < 0n ? -1 : 0;
  }

  plus(other: Decimal): Decimal {
    const shift = this.places - other.places;
    if (shift === 0) return new Decimal(this.digits + other.digits, this.places);
    if (shift > 0) return new Decimal(this.digits + other.digits * tenTo(shift), this.places);
    return new Decimal(this.digits * tenTo(-shift) + other.digits, other.places);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.digits * other.digits, this.places + other.places);
  }

  /** Exact if the quotient terminates, else rounded to `precision` digits. The divisor must not be zero. */
  dividedBy(other: Decimal, precision = PRECISION): Decimal {
    const natural = this.places - other.places;
    const shift = Math.max(0, precision + 1 + digitCount(other.digits) - digitCount(this.digits));
    const scaled = this.digits * tenTo(shift);
    const quotient = scaled / other.digits;
    if (scaled % other.digits === 0n)
      return new Decimal(quotient, natural + shift).trimmed(natural).rounded(precision);
    // A last digit that is not zero keeps a remainder from looking like an exact half.
    return new Decimal(quotient * 10n + (quotient < 0n ? -1n : 1n), natural + shift + 1).rounded(precision);
  }

  negated(): Decimal {
    return new Decimal(-this.digits, this.places);
  }

  abs(): Decimal {
    return this.digits < 0n ? this.negated() : this;
  }

  /** Negative, zero or positive. */
  compare(other: Decimal): number {
    return this.minus(other).sign;
  }

  /** With exactly this many places; a half goes to the even neighbour. */
  withPlaces(places: number): Decimal {
    const shift = places - this.places;
    if (shift === 0) return this;
    return new Decimal(
      shift > 0 ? this.digits * tenTo(shift) : divideRounded(this.digits, tenTo(-shift)),
      places,
    );
  }

  /** With at most this many significant digits. Beancount computes with 28. */
  rounded(precision = PRECISION): Decimal {
    if (precision === PRECISION && this.digits < TOO_LONG && this.digits > -TOO_LONG) return this;
    const excess = digitCount(this.digits) - precision;
    return excess > 0 ? this.withPlaces(this.places - excess).rounded(precision) : this;
  }

  /** Without trailing zeros, down to this many places. */
  trimmed(least = 0): Decimal {
    let { digits, places } = this;
    if (digits === 0n && least === -Infinity) return Decimal.ZERO;
    for (; places > least && digits % 10n === 0n; places--) digits /= 10n;
    return new Decimal(digits, places);
  }

  toString(): string {
    if (this.places <= 0) return String(this.digits * tenTo(-this.places));
    const text = String(this.abs().digits).padStart(this.places + 1, '0');
    return `${this.digits < 0n ? '-' : ''}${text.slice(0, -this.places)}.${text.slice(-this.places)}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
