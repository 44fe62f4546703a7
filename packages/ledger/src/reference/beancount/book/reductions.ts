import { Amount } from '../../amount.js';
import type { Decimal } from '../../decimal.js';
import { DirectiveError } from '../../problem.js';
import type { Cost, CostSpec } from '../entries.js';
import { Position } from '../inventory.js';
import type { BookingMethod } from '../options.js';
import type { Resolved } from './currencies.js';
import type { Holding, Lot } from './holdings.js';

/** A lot that a reduction may take from, with what is left of it. */
interface Candidate {
  lot: Lot;
  cost: Cost;
  left: Decimal;
}

/** The cost of one unit, if the spec has all its numbers. */
export function unitCost({ each, total }: CostSpec, units: Decimal): Decimal | undefined {
  if (!each || total === undefined) return undefined;
  if (total === null) return each;
  if (units.sign === 0) throw new DirectiveError('Amount is zero, so a total cost cannot be spread over it');
  return total.plus(each.times(units.abs())).dividedBy(units.abs());
}

const ORDERS: Partial<Record<BookingMethod, (a: Candidate, b: Candidate) => number>> = {
  FIFO: (a, b) => Number(a.cost.date > b.cost.date) - Number(a.cost.date < b.cost.date),
  LIFO: (a, b) => Number(a.cost.date < b.cost.date) - Number(a.cost.date > b.cost.date),
  HIFO: (a, b) => b.cost.number.compare(a.cost.number),
};

function describe(candidates: readonly Candidate[], currency: string): string {
  const shown = candidates
    .slice(0, 5)
    .map(({ left, cost }) => new Position(new Amount(left, currency), cost));
  return `${shown.join(', ')}${candidates.length > 5 ? ', …' : ''}` || 'no lot of it';
}

/** Takes lots for the reducing postings of one transaction. Each sees what the earlier ones left. */
export class Reductions {
  readonly #left = new Map<Lot, Decimal>();

  reduces(holding: Holding, units: Decimal): boolean {
    const usedUp = [...this.#left].filter(
      ([lot, left]) =>
        left.sign === 0 && lot.number.sign === -units.sign && [...holding.lots.values()].includes(lot),
    );
    return holding.opposedTo(units) > usedUp.length;
  }

  /** The units to take from each lot. */
  take(
    holding: Holding,
    posting: Resolved,
    units: Decimal,
    spec: CostSpec,
    method: BookingMethod,
  ): { number: Decimal; cost: Cost }[] {
    const wanted = `${units} ${posting.currency} in ${posting.account}`;
    const matching = (): Iterable<Candidate> => this.#matching(holding, spec, unitCost(spec, units));
    const [first] = matching();
    if (!first) {
      const held = describe([...this.#matching(holding, { total: null }, undefined)], posting.currency);
      throw new DirectiveError(`No position matches ${wanted}, which holds ${held}`, posting.line);
    }
    if (method === 'AVERAGE')
      throw new DirectiveError('The AVERAGE method is not supported by Beancount', posting.line);
    const chosen = this.#inOrder(matching(), holding, units, method);
    if (!chosen)
      throw new DirectiveError(
        `Ambiguous matches for ${wanted}: ${describe([...matching()], posting.currency)}`,
        posting.line,
      );

    const taken: { number: Decimal; cost: Cost }[] = [];
    let rest = units;
    for (const { lot, cost, left } of chosen) {
      if (left.sign === units.sign) continue;
      const number = left.abs().compare(rest.abs()) <= 0 ? left.negated() : rest;
      taken.push({ number, cost });
      this.#left.set(lot, left.plus(number));
      rest = rest.minus(number);
      if (rest.sign === 0) return taken;
    }
    throw new DirectiveError(
      `Not enough lots to reduce ${wanted}: ${rest.abs()} more would be needed`,
      posting.line,
    );
  }

  /** The matching lots in the order in which the method uses them up, or `undefined` if the choice is ambiguous. */
  #inOrder(
    matches: Iterable<Candidate>,
    holding: Holding,
    units: Decimal,
    method: BookingMethod,
  ): Iterable<Candidate> | undefined {
    const order = ORDERS[method];
    if (!order) return this.#strictly([...matches], units, method);
    if (method === 'FIFO' && holding.inDateOrder) return matches;
    return [...matches].sort(order);
  }

  /** One match, or all of them when they add up to the units, is not ambiguous. */
  #strictly(matches: Candidate[], units: Decimal, method: BookingMethod): Candidate[] | undefined {
    if (matches.length === 1 || matches.reduce((sum, { left }) => sum.plus(left), units).sign === 0)
      return matches;
    const sameSize =
      method === 'STRICT_WITH_SIZE' ? matches.filter(({ left }) => left.plus(units).sign === 0) : [];
    return sameSize.length > 0 ? sameSize.sort(ORDERS.FIFO) : undefined;
  }

  *#matching(
    holding: Holding,
    { currency, date, label }: CostSpec,
    number: Decimal | undefined,
  ): Iterable<Candidate> {
    for (const lot of holding.lots.values()) {
      const { cost } = lot;
      if (
        !cost ||
        (currency && cost.currency !== currency) ||
        (date && cost.date !== date) ||
        (label && cost.label !== label)
      )
        continue;
      const left = this.#left.get(lot) ?? lot.number;
      if (left.sign !== 0 && (!number || cost.number.compare(number) === 0)) yield { lot, cost, left };
    }
  }
}
