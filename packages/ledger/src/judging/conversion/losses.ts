import { Amount, Totals } from '../../reference/amount.js';
import { Decimal } from '../../reference/decimal.js';
import type { Movement } from './movements.js';

/** From the worst to the least. */
export const LOSS_KINDS = [
  'a balance was lost',
  'a balance changed',
  'a balance was added',
  'postings were lost or moved to another day',
  'a cost was lost',
] as const;

/** Something about an account that did not survive. */
export interface Loss {
  kind: (typeof LOSS_KINDS)[number];
  account: string;
  /** Its name in the converted text, if that is another. */
  renamed?: string;
  /** What the source has, and what the converted text has. */
  detail: string;
}

/** Beancount computes with 28 digits. */
const NOISE = new Decimal(9n, 21);

const sum = (numbers: Decimal[]): Decimal => numbers.reduce((total, next) => total.plus(next), Decimal.ZERO);
const net = (movements: Movement[]): Decimal => sum(movements.map(({ units }) => units.number));
const gross = (movements: Movement[]): Decimal => sum(movements.map(({ units }) => units.number.abs()));

export function balanceOf(movements: Movement[]): Totals {
  const totals = new Totals();
  for (const { units } of movements) totals.add(units);
  return totals;
}

function exceedsSlack(difference: Decimal, movements: Movement[]): boolean {
  return difference.compare(sum([NOISE, ...movements.map(({ slack }) => slack)])) > 0;
}

function differs(before: Movement[], after: Movement[]): boolean {
  return exceedsSlack(net(before).minus(net(after)).abs(), [...before, ...after]);
}

const listed = (movements: Movement[]): string => movements.map(({ units }) => units).join(', ') || 'nothing';

/** Finds postings that cancel out, and so leave no trace in the final balance. */
function dayLost(before: Movement[], after: Movement[]): string | undefined {
  const all = [...before, ...after];
  const days = all.every(({ date }) => date) ? new Set(all.map(({ date }) => date)) : [undefined];
  for (const day of days) {
    const isOnDay = ({ date }: Movement): boolean => day === undefined || date === day;
    const [had, has] = [before.filter(isOnDay), after.filter(isOnDay)];
    if (differs(had, has) || exceedsSlack(gross(had).minus(gross(has)), [...had, ...has]))
      return `${day ? `on ${day} ` : ''}the source posts ${listed(had)}, and the converted text ${listed(has)}`;
  }
  return undefined;
}

function costLost(before: Movement[], after: Movement[]): string | undefined {
  const hasCost = ({ cost, units }: Movement): boolean =>
    cost !== undefined && cost.currency !== units.currency;
  const [had, has] = [before.filter(hasCost), after.filter(hasCost)];
  if (!exceedsSlack(gross(had).minus(gross(has)), [...had, ...has])) return undefined;
  const priced = (movements: Movement[]): string =>
    movements.map(({ units, cost }) => (cost ? `${units} for ${cost}` : `${units} with no cost`)).join(', ');
  return `the source has ${priced(had)}, and the converted text ${priced(after)}`;
}

/** Compares what one account holds on both sides. `commodityOf` gives the source's name for a converted commodity. */
export function lossIn(
  account: string,
  before: Movement[],
  after: Movement[],
  commodityOf: (converted: string) => string | undefined,
): Loss | undefined {
  const sides = new Map<string, [Movement[], Movement[]]>();
  const sidesOf = (commodity: string): [Movement[], Movement[]] =>
    sides.get(commodity) ?? (sides.set(commodity, [[], []]).get(commodity) as [Movement[], Movement[]]);
  for (const movement of before) sidesOf(movement.units.currency)[0].push(movement);
  for (const movement of after) {
    const { currency } = movement.units;
    sidesOf(commodityOf(currency) ?? `\n${currency}`)[1].push(movement);
  }
  if ([...sides.values()].some((pair) => differs(...pair))) {
    const [had, has] = [balanceOf(before), balanceOf(after)];
    const kind = has.amounts().length === 0 ? 'a balance was lost' : 'a balance changed';
    return { kind, account, detail: `${had} in the source, ${has} in the converted text` };
  }
  for (const pair of sides.values()) {
    const day = dayLost(...pair);
    if (day) return { kind: 'postings were lost or moved to another day', account, detail: day };
    const cost = costLost(...pair);
    if (cost) return { kind: 'a cost was lost', account, detail: cost };
  }
  return undefined;
}

/** Accounts that only the converted text has may hold `allowance` between them, and no more. */
export function additionsIn(
  added: [account: string, Movement[]][],
  allowance: (commodity: string) => Decimal,
): Loss[] {
  const held = added.map(([account, movements]) => ({ account, balance: balanceOf(movements) }));
  const total = new Totals();
  for (const { number, currency } of held.flatMap(({ balance }) => balance.amounts()))
    total.add(new Amount(number.abs(), currency));
  const isTooMuch = ({ currency }: Amount): boolean => total.of(currency).compare(allowance(currency)) > 0;
  return held
    .filter(({ balance }) => balance.amounts().some(isTooMuch))
    .map(({ account, balance }) => ({
      kind: 'a balance was added',
      account,
      detail: `not in the source, ${balance} in the converted text`,
    }));
}
