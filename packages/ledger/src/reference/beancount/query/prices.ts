import { Amount } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import type { Entry } from '../entries.js';
import { type Position, valued } from '../inventory.js';
import { firstIndex } from '../sorted-list.js';

type History = { date: string; rate: Decimal }[];

const inverted = (history: History): History =>
  history
    .filter(({ rate }) => rate.sign !== 0)
    .map(({ date, rate }) => ({ date, rate: Decimal.ONE.dividedBy(rate) }));

/** The rates of the price directives, in both directions. */
export class Prices {
  readonly #histories = new Map<string, History>();

  constructor(entries: readonly Entry[]) {
    const given = new Map<string, History>();
    for (const entry of entries) {
      if (entry.type !== 'price') continue;
      const pair = `${entry.currency} ${entry.amount.currency}`;
      const history = given.get(pair) ?? [];
      history.push({ date: entry.date, rate: entry.amount.number });
      given.set(pair, history);
    }
    for (const [pair, history] of given) {
      const reverse = pair.split(' ').reverse().join(' ');
      const opposite = given.get(reverse) ?? [];
      // Where both directions are given, the one with more prices is kept exact.
      if (this.#histories.has(pair) || history.length < opposite.length) continue;
      const merged = [...history, ...inverted(opposite)].sort((a, b) => a.date.localeCompare(b.date));
      const daily = merged.filter(({ date }, index) => date !== merged[index + 1]?.date);
      this.#histories.set(reverse, inverted(daily)).set(pair, daily);
    }
  }

  /** The last rate up to a date, or the last of all. */
  rate(base: string, quote: string, date = '9999-99-99'): Decimal | undefined {
    if (base === quote) return Decimal.ONE;
    const history = this.#histories.get(`${base} ${quote}`) ?? [];
    return history[firstIndex(history, (price) => price.date > date) - 1]?.rate;
  }

  /** Directly, or by way of the currency of the cost. Without a rate the units stay as they are. */
  convert({ units, cost }: Position, currency: string, date?: string): Amount {
    const direct = this.rate(units.currency, currency, date);
    if (direct) return valued(units, { number: direct, currency });
    if (!cost) return units;
    const first = this.rate(units.currency, cost.currency, date);
    const second = this.rate(cost.currency, currency, date);
    if (!first || !second) return units;
    return new Amount(units.number.times(first).rounded().times(second).rounded(), currency);
  }
}
