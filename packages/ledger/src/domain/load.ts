import type { Json } from '@conformkit/core';
import type { balances } from '../reference/balances.js';
import { accountsOf } from '../reference/beancount/entries.js';
import { loadBeancount } from '../reference/beancount/load.js';
import { loadJournal } from '../reference/journal/load.js';
import type { LedgerError, Unsupported } from '../reference/problem.js';
import type { Dialect } from './dialects.js';
import { lotsJson } from './json.js';

/** What the kit needs of a ledger in any format. */
export type Loaded = Parameters<typeof balances>[0] & {
  errors: LedgerError[];
  unsupported: Unsupported[];
  accounts(): string[];
  /** Only a Beancount ledger has them. */
  lots?(): Json;
};

export function load(format: Dialect, file: string): Loaded {
  if (format !== 'beancount') {
    const journal = loadJournal(file, { format });
    return {
      ...journal,
      accounts: () => journal.entries.flatMap(({ postings }) => postings.map(({ account }) => account)),
    };
  }
  const ledger = loadBeancount(file);
  return { ...ledger, accounts: () => ledger.entries.flatMap(accountsOf), lots: () => lotsJson(ledger) };
}
