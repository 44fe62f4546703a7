import type { Json, Reference } from '@conformkit/core';
import type { LedgerInput } from '#schemas/input';
import { DIALECTS } from './dialects.js';
import { load } from './load.js';
import { balances } from './reference/balances.js';
import { Inventory } from './reference/beancount/inventory.js';
import { loadBeancount } from './reference/beancount/load.js';
import { type Cell, QueryError } from './reference/beancount/query/cells.js';
import { query } from './reference/beancount/query/index.js';
import type { Unsupported } from './reference/problem.js';

/** A cell in the form of the operations. */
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

function supported<T extends { unsupported: Unsupported[] }>(ledger: T): T {
  const [first] = ledger.unsupported;
  if (first) throw Object.assign(new Error(first.message), { unsupported: true });
  return ledger;
}

/** The library behind the kit's operations. */
export const reference: Reference = {
  description: { formats: DIALECTS },
  operations: {
    load({ format, file }: LedgerInput) {
      const ledger = supported(load(format, file));
      return {
        errors: ledger.errors.map((error) => ({
          ...error,
          phase: error.phase === 'parse' ? 'parse' : 'validate',
        })),
        directives: ledger.entries.length,
        accounts: [...new Set(ledger.accounts())].sort(),
        balances: balancesJson(ledger),
      };
    },
    query({ format, file, query: statement = '' }: LedgerInput) {
      if (format !== 'beancount') throw new QueryError('only Beancount ledgers can be queried', true);
      const { columns, rows } = query(supported(loadBeancount(file)), statement);
      return { columns, rows: rows.map((row) => row.map(cellJson)) };
    },
  },
  isRejection: (error) => error instanceof QueryError,
};
