// Reads a failed case, to tell which of an old release's bugs it shows.

/** @import { Result } from '../../../../packages/core/src/model/report.js' */

/**
 * A posting with a cost.
 * @typedef {{ date: string, holding: string, isSale: boolean, cost: string }} Trade
 */

/** @param {Result} result */
export const textOf = ({ files = {} }) => Object.values(files).join('\n');

/** @param {Result} result */
export const queryOf = ({ input }) => /** @type {{ query?: string }} */ (input).query ?? '';

/** @param {Result} result */
export const wasAccepted = ({ kind = '' }) => kind.includes('accepted');

/**
 * The postings with a cost, in the order of the text.
 * @param {Result} result
 * @returns {Trade[]}
 */
export function tradesOf(result) {
  let date = '';
  return textOf(result)
    .split('\n')
    .flatMap((line) => {
      date = /^\d[\d/-]+/.exec(line)?.[0] ?? date;
      const [, account, sign, commodity, cost] =
        /(\S+:\S+)\s+(-?)[\d.,]+\s+(\S+)\s*\{(.*)\}/.exec(line) ?? [];
      if (cost === undefined) return [];
      return { date, holding: `${account} ${commodity}`, isSale: sign === '-', cost };
    });
}

/**
 * Whether two trades in one holding are related like this. The first is earlier in the text.
 * @param {Result} result
 * @param {(first: Trade, second: Trade, between: Trade[]) => boolean} areRelated
 */
export function hasTrades(result, areRelated) {
  const trades = tradesOf(result);
  return trades.some((first, start) => {
    const later = trades.slice(start + 1).filter(({ holding }) => holding === first.holding);
    return later.some((second, index) => areRelated(first, second, later.slice(0, index)));
  });
}
