import type { Sample } from '@conformkit/core';
import type { LedgerInput } from '#schemas/input';
import type { Output } from '#schemas/output';
import { Decimal } from '../reference/decimal.js';

type Sums = Record<string, string>;

const SECONDS = new Map(Object.entries({ h: 3600n, m: 60n, s: 1n }));
const DIVISION = /\(.*\//;
/** Ledger computes with fractions, which no number of digits can show exactly. */
const FRACTION_TOLERANCE = new Decimal(1n, 20);

/** One spelling for each value, with no zero balances. */
export function plainBalances(balances: NonNullable<Output['balances']>): Map<string, Sums> {
  const plain = new Map<string, Sums>();
  for (const [account, sums = {}] of Object.entries(balances)) {
    const figures = Object.entries(sums)
      .map(([commodity, figure]) => [commodity, String(Decimal.parse(String(figure))?.trimmed() ?? figure)])
      .filter(([, figure]) => figure !== '0');
    if (figures.length > 0) plain.set(account, Object.fromEntries(figures.sort()));
  }
  return plain;
}

/** With all time in seconds. Nothing, if a figure is not a number. */
function valuesOf(sums: Sums): Map<string, Decimal> | undefined {
  const values = new Map<string, Decimal>();
  for (const [commodity, figure] of Object.entries(sums)) {
    const number = Decimal.parse(figure);
    if (!number) return undefined;
    const unit = SECONDS.has(commodity) ? 's' : commodity;
    const value = number.times(new Decimal(SECONDS.get(commodity) ?? 1n, 0));
    values.set(unit, value.plus(values.get(unit) ?? Decimal.ZERO));
  }
  return values;
}

/** Tells whether two balances of an account in this sample mean the same. */
export function sameSumsIn({ input, files = {} }: Sample): (first?: Sums, second?: Sums) => boolean {
  const isLedger = (input as Partial<LedgerInput> | undefined)?.format === 'ledger';
  const divides = isLedger && Object.values(files).some((text) => DIVISION.test(text));
  return (first = {}, second = {}) => {
    if (JSON.stringify(first) === JSON.stringify(second)) return true;
    const [mine, theirs] = [valuesOf(first), valuesOf(second)];
    if (!isLedger || !mine || !theirs) return false;
    return [...mine.keys(), ...theirs.keys()].every((unit) => {
      const gap = (mine.get(unit) ?? Decimal.ZERO).minus(theirs.get(unit) ?? Decimal.ZERO).abs();
      return gap.compare(divides || unit === 's' ? FRACTION_TOLERANCE : Decimal.ZERO) <= 0;
    });
  };
}
