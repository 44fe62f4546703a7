import type { Amount } from '../../amount.js';
import { errorAt, type LedgerError } from '../../problem.js';
import { accountsOf, type Entry, type EntryOf } from '../entries.js';

const MAY_FOLLOW_CLOSE = ['balance', 'note', 'document'];

export function opensIn(entries: readonly Entry[]): Map<string, EntryOf<'open'>> {
  return new Map(entries.filter((entry) => entry.type === 'open').map((open) => [open.account, open]));
}

function invalidReference(account: string, isClosed: boolean, open: EntryOf<'open'> | undefined): string {
  if (!open) return `Invalid reference to unknown account ${account}: it is never opened`;
  const why = isClosed ? 'it is closed' : `it opens on ${open.date}`;
  return `Invalid reference to inactive account ${account}: ${why}`;
}

/** Checks that accounts are used only while open, and only in their currencies. */
export function checkAccounts(entries: readonly Entry[], errors: LedgerError[]): void {
  const opens = opensIn(entries);
  const states = new Map<string, 'open' | 'closed'>();
  const closed = new Set<string>();
  const allowedIn = new Map<string, Set<string>>();
  for (const [account, { currencies }] of opens)
    if (currencies.length > 0) allowedIn.set(account, new Set(currencies));
  for (const entry of entries) {
    const report = (message: string): void => void errors.push(errorAt(entry, 'validate', message));
    const checkCurrency = (account: string, { currency }: Amount): void => {
      if (allowedIn.get(account)?.has(currency) !== false) return;
      const allowed = opens.get(account)?.currencies.join(', ');
      report(`Invalid currency ${currency} for account ${account}, which allows ${allowed}`);
    };
    if (entry.type === 'open') {
      if (states.has(entry.account)) report(`Duplicate open directive for ${entry.account}`);
      states.set(entry.account, 'open');
    } else if (entry.type === 'close') {
      if (closed.has(entry.account)) report(`Duplicate close directive for ${entry.account}`);
      else if (!states.has(entry.account)) report(`Unopened account ${entry.account} is being closed`);
      if (states.has(entry.account)) states.set(entry.account, 'closed');
      closed.add(entry.account);
    } else {
      let reported: Set<string> | undefined;
      for (const account of accountsOf(entry)) {
        const state = states.get(account);
        if (state === 'open' || (state && MAY_FOLLOW_CLOSE.includes(entry.type)) || reported?.has(account))
          continue;
        reported = (reported ?? new Set<string>()).add(account);
        report(invalidReference(account, state === 'closed', opens.get(account)));
      }
      if (entry.type === 'transaction')
        for (const { account, units } of entry.postings) checkCurrency(account, units);
    }
  }
}

/** The part of checking an assertion that Beancount leaves out in the mode `raw`. */
export function checkAssertedAccounts(entries: readonly Entry[], errors: LedgerError[]): void {
  const opens = opensIn(entries);
  for (const entry of entries) {
    if (entry.type !== 'balance') continue;
    const { account, amount } = entry;
    const allowed = opens.get(account)?.currencies;
    const report = (message: string): void => void errors.push(errorAt(entry, 'validate', message));
    if (!allowed) report(`Cannot assert the balance of the unknown account ${account}`);
    else if (allowed.length > 0 && !allowed.includes(amount.currency))
      report(
        `Invalid currency ${amount.currency} for account ${account}, which allows ${allowed.join(', ')}`,
      );
  }
}
