import type { Json } from '@conformkit/core';
import type { Output } from '#schemas/output';
import { Decimal } from '../reference/decimal.js';
import { MET, UNREPORTED, unmet, type Verdict } from './verdict.js';

export type Lots = NonNullable<Output['lots']>;

const everyLot = (lots: Lots) =>
  Object.entries(lots).flatMap(([account, held = []]) => held.map((lot) => ({ ...lot, account })));

/** Whether every lot has its date. */
export const areDated = (lots: Lots): boolean => everyLot(lots).every(({ date }) => date);

/** One spelling for a set of lots: equal lots are merged, empty ones dropped, and the rest sorted. */
function canonical(lots: Lots, withDates: boolean): string {
  const sums = new Map<string, Decimal>();
  const unreadable: string[] = [];
  for (const { account, units, commodity, cost, date, label } of everyLot(lots)) {
    const price = String(Decimal.parse(String(cost.number))?.trimmed() ?? cost.number);
    const key = JSON.stringify([account, commodity, price, cost.currency, withDates && date, label || null]);
    const number = Decimal.parse(String(units));
    if (number) sums.set(key, sums.get(key)?.plus(number) ?? number);
    else unreadable.push(`${key} ${JSON.stringify(units)}`);
  }
  const held = [...sums].filter(([, sum]) => sum.sign !== 0).map(([key, sum]) => `${key} ${sum.trimmed()}`);
  return [...held, ...unreadable].sort().join('\n');
}

/** Whether two sets of lots mean the same. Dates are compared only if both sets have them all. */
export function sameLots(a: Lots, b: Lots): boolean {
  const withDates = areDated(a) && areDated(b);
  return canonical(a, withDates) === canonical(b, withDates);
}

/** `lots`: every position that is held at cost. */
export function checkLots(expected: Lots, { lots }: Output): Verdict {
  if (!lots) return UNREPORTED;
  if (!sameLots(expected, lots)) return unmet(lots as Json);
  const expectsDates = everyLot(expected).some(({ date }) => date);
  return expectsDates && !areDated(lots) ? UNREPORTED : MET;
}
