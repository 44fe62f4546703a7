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

/** Makes a check that an account's `open` allows a currency. It gives a message if not. */
function currencyCheck(
  opens: Map<string, EntryOf<'open'>>,
): (account: string, amount: Amount) => string | undefined {
  const allowedIn = new Map<string, Set<string>>();
  for (const [account, { currencies }] of opens)
    if (currencies.length > 0) allowedIn.set(account, new Set(currencies));
  return (account, { currency }) => {
    const allowed = allowedIn.get(account);
    if (!allowed || allowed.has(currency)) return undefined;
    return `Invalid currency ${currency} for account ${account}, which allows ${opens.get(account)?.currencies.join(', ')}`;
  };
}

/** Checks that accounts are used only while open, and only in their currencies. */
export function checkAccounts(entries: readonly Entry[], errors: LedgerError[]): void {
  const opens = opensIn(entries);
  const states = new Map<string, 'open' | 'closed'>();
  const closed = new Set<string>();
  const currencyProblem = currencyCheck(opens);
  for (const entry of entries) {
    const report = (message: string): void => void errors.push(errorAt(entry, 'validate', message));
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
      if (entry.type !== 'transaction') continue;
      for (const { account, units } of entry.postings) {
        const problem = currencyProblem(account, units);
        if (problem) report(problem);
      }
    }
  }
}

/** The part of checking an assertion that Beancount leaves out in the mode `raw`. */
export function checkAssertedAccounts(entries: readonly Entry[], errors: LedgerError[]): void {
  const opens = opensIn(entries);
  const currencyProblem = currencyCheck(opens);
  for (const entry of entries) {
    if (entry.type !== 'balance') continue;
    const { account, amount } = entry;
    const problem = opens.has(account)
      ? currencyProblem(account, amount)
      : `Cannot assert the balance of the unknown account ${account}`;
    if (problem) errors.push(errorAt(entry, 'validate', problem));
  }
}
