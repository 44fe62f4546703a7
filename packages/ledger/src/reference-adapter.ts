import type { Reference } from '@conformkit/core';
import type { LedgerInput } from '#schemas/input';
import { DIALECTS } from './domain/dialects.js';
import { balancesJson, cellJson } from './domain/json.js';
import { load } from './domain/load.js';
import { loadBeancount } from './reference/beancount/load.js';
import { QueryError } from './reference/beancount/query/cells.js';
import { query } from './reference/beancount/query/index.js';
import type { Unsupported } from './reference/problem.js';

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
        ...(ledger.lots && { lots: ledger.lots() }),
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
