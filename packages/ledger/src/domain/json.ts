import type { Json } from '@conformkit/core';
import { balances } from '../reference/balances.js';
import { Inventory } from '../reference/beancount/inventory.js';
import type { Cell } from '../reference/beancount/query/cells.js';

/** A cell as the `query` operation and `--json` give it. */
export function cellJson(cell: Cell): Json {
  if (cell instanceof Inventory) return cell.positions.map(String);
  if (Array.isArray(cell)) return cell.map(cellJson);
  if (cell instanceof Map) return Object.fromEntries([...cell].map(([key, value]) => [key, cellJson(value)]));
  return typeof cell === 'object' && cell !== null ? String(cell) : cell;
}

export function balancesJson(ledger: Parameters<typeof balances>[0]): Record<string, Record<string, string>> {
  return Object.fromEntries(
    [...balances(ledger)].map(([account, sums]) => [
      account,
      Object.fromEntries([...sums].map(([currency, sum]) => [currency, String(sum)])),
    ]),
  );
}
