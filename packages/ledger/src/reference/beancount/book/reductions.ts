import { Amount } from '../../amount.js';
import type { Decimal } from '../../decimal.js';
import { DirectiveError } from '../../problem.js';
import type { Cost, CostSpec } from '../entries.js';
import { Position } from '../inventory.js';
import type { BookingMethod } from '../options.js';
import type { Resolved } from './currencies.js';
import type { Holding } from './holdings.js';
import type { Lot, LotAtCost, Matches } from './lots.js';

const LOTS_SHOWN = 5;

/** The cost of one unit, if the spec has all its numbers. */
export function unitCost({ each, total }: CostSpec, units: Decimal): Decimal | undefined {
  if (!each || total === undefined) return undefined;
  if (total === null) return each;
  if (units.sign === 0) throw new DirectiveError('Amount is zero, so a total cost cannot be spread over it');
  return total.plus(each.times(units.abs())).dividedBy(units.abs());
}

function describe(lots: Matches, currency: string): string {
  const shown: string[] = [];
  for (const { number, cost } of lots) {
    if (shown.length === LOTS_SHOWN) return `${shown.join(', ')}, …`;
    shown.push(String(new Position(new Amount(number, currency), cost)));
  }
  return shown.join(', ') || 'no lot of it';
}

/** The lots to take from, in the order in which the method uses them up. */
function chosenLots(
  holding: Holding,
  posting: Resolved,
  units: Decimal,
  spec: CostSpec,
  method: BookingMethod,
): Matches {
  const { account, currency, line } = posting;
  const filter = {
    number: unitCost(spec, units),
    currency: spec.currency,
    date: spec.date,
    label: spec.label,
  };
  const isOrdered = method === 'FIFO' || method === 'LIFO' || method === 'HIFO';
  const matches = holding.matching(filter, isOrdered ? method : 'opened');
  if (matches.size === 0) {
    const held = describe(holding.matching({}), currency);
    throw new DirectiveError(
      `No position matches ${units} ${currency} in ${account}, which holds ${held}`,
      line,
    );
  }
  if (method === 'AVERAGE')
    throw new DirectiveError('The AVERAGE method is not supported by Beancount', line);
  // One match, or all of them when they add up to the units, is not ambiguous.
  if (isOrdered || matches.size === 1 || matches.long.plus(matches.short).plus(units).sign === 0)
    return matches;
  if (method === 'STRICT_WITH_SIZE') {
    const sameSize = holding.matching({ ...filter, units: units.negated() }, 'FIFO');
    if (sameSize.size > 0) return sameSize;
  }
  throw new DirectiveError(
    `Ambiguous matches for ${units} ${currency} in ${account}: ${describe(matches, currency)}`,
    line,
  );
}

/** Takes lots for the reducing postings of one transaction. Each sees what the earlier ones left. */
export class Reductions {
  readonly #earlier: { holding: Holding; lot: Lot; number: Decimal }[] = [];

  /** The units taken from each lot. */
  take(
    holding: Holding,
    posting: Resolved,
    units: Decimal,
    spec: CostSpec,
    method: BookingMethod,
  ): { number: Decimal; cost: Cost }[] {
    const lots = chosenLots(holding, posting, units, spec, method);
    const lacking = units.plus(units.sign < 0 ? lots.long : lots.short);
    if (lacking.sign === units.sign)
      throw new DirectiveError(
        `Not enough lots to reduce ${units} ${posting.currency} in ${posting.account}: ${lacking.abs().trimmed(units.places)} more would be needed`,
        posting.line,
      );

    const taken: { number: Decimal; lot: LotAtCost }[] = [];
    let rest = units;
    for (const lot of lots) {
      if (lot.number.sign === units.sign) continue;
      const number = lot.number.abs().compare(rest.abs()) <= 0 ? lot.number.negated() : rest;
      taken.push({ number, lot });
      rest = rest.minus(number);
      if (rest.sign === 0) break;
    }
    return taken.map(({ number, lot }) => {
      this.#earlier.push({ holding, lot, number: lot.number });
      holding.resize(lot, lot.number.plus(number));
      return { number, cost: lot.cost };
    });
  }

  /** Puts back all that was taken, since a transaction changes the holdings only once it is booked. */
  undo(): void {
    for (const { holding, lot, number } of this.#earlier.reverse()) holding.resize(lot, number);
  }
}
