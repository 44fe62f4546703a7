import { lineage } from '../../amount.js';
import { accountsOf, type Entry, NO_META } from '../entries.js';
import { opensIn } from '../validate/accounts.js';
import type { Check, Transform } from './plugin.js';

const parentsOf = (account: string): string[] => lineage(account).slice(0, -1);

/** An `open` for each account that lacks one, at the place and date of the entry that it maps to. */
export function openings(uses: ReadonlyMap<string, Entry>, opened?: ReadonlyMap<string, Entry>): Entry[] {
  return [...uses]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap<Entry>(([account, { file, line, date }], sortLine) => {
      if (opened?.has(account)) return [];
      return { type: 'open', file, line, sortLine, date, meta: NO_META, account, currencies: [] };
    });
}

export const autoAccounts: Transform = (entries) => {
  const firstUses = new Map<string, Entry>();
  for (const entry of entries)
    for (const account of accountsOf(entry)) if (!firstUses.has(account)) firstUses.set(account, entry);
  return [...openings(firstUses, opensIn(entries)), ...entries];
};

/** A `close` of a parent that was never opened is dropped, once it has closed the children. */
export const closeTree: Transform = (entries) => {
  const opens = opensIn(entries);
  const closed = new Set(entries.filter((entry) => entry.type === 'close').map(({ account }) => account));
  const below = new Map([...closed].map((account) => [account, [] as string[]]));
  for (const account of opens.keys())
    for (const parent of parentsOf(account)) below.get(parent)?.push(account);
  return entries.flatMap<Entry>((entry) => {
    if (entry.type !== 'close') return entry;
    const children = (below.get(entry.account) ?? []).filter((account) => !closed.has(account));
    for (const account of children) closed.add(account);
    const closes = children.map((account) => ({ ...entry, sortLine: 0, meta: NO_META, account }));
    return opens.has(entry.account) ? [...closes, entry] : closes;
  });
};

export const leafOnly: Check = (entries, { report }) => {
  const accounts = new Set<string>();
  const firstUses = new Map<string, Entry>();
  for (const entry of entries) {
    for (const account of entry.type === 'custom' ? (entry.accounts ?? []) : accountsOf(entry)) {
      accounts.add(account);
      if (entry.type !== 'open' && entry.type !== 'balance' && !firstUses.has(account))
        firstUses.set(account, entry);
    }
  }
  const parents = new Set([...accounts].flatMap(parentsOf));
  for (const [account, entry] of firstUses) {
    if (parents.has(account))
      report(entry, `Non-leaf account ${account} is used here; only its children may be`);
  }
};

export const noUnused: Check = (entries, { report }) => {
  const used = new Set(entries.filter(({ type }) => type !== 'open').flatMap(accountsOf));
  for (const [account, open] of opensIn(entries))
    if (!used.has(account)) report(open, `Unused account ${account}: no other entry names it`);
};
