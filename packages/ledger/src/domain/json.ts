import type { Json } from '@conformkit/core';
import { balances } from '../reference/balances.js';
import type { Beancount } from '../reference/beancount/entries.js';
import { Inventory, type Position } from '../reference/beancount/inventory.js';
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

/** Each account's positions that are held at cost. */
export function lotsJson({ entries }: Beancount): Json {
  const held = new Map<string, Inventory>();
  for (const entry of entries) {
    if (!('postings' in entry)) continue;
    for (const { account, units, cost } of entry.postings) {
      if (!cost) continue;
      const inventory = held.get(account) ?? new Inventory();
      held.set(account, inventory);
      inventory.add({ units, cost });
    }
  }
  return Object.fromEntries(
    [...held].map(([account, { positions }]) => [account, positions.flatMap(lotJson)]),
  );
}

function lotJson({ units, cost }: Position): Json[] {
  if (!cost) return [];
  const { number, currency, date, label } = cost;
  const lot = {
    units: String(units.number),
    commodity: units.currency,
    cost: { number: String(number), currency },
    date: String(date),
  };
  return [label ? { ...lot, label } : lot];
}
