import type { Json } from '@conformkit/core';
import type { Output } from '#schemas/output';
import type { Dialect } from '../domain/dialects.js';
import { AccountTotals, Amount, Totals } from '../reference/amount.js';
import { Decimal } from '../reference/decimal.js';
import type { Finding } from './finding.js';
import { SYMBOLS } from './vocabulary.js';

type Figures = NonNullable<Output['balances']>;

export function totalsOf(figures: Figures): AccountTotals | undefined {
  const totals = new AccountTotals();
  for (const [account, sums] of Object.entries(figures)) {
    const own = totals.of(account);
    for (const [currency, text] of Object.entries(sums ?? {})) {
      const number = Decimal.parse(String(text));
      if (!number) return undefined;
      own.add(new Amount(number, currency));
    }
  }
  return totals;
}

/** Compares each wanted account with what it holds. A commodity that is not listed for it must be zero. */
function checkAccounts(wanted: AccountTotals, heldBy: (account: string) => Totals): Finding {
  let holds = true;
  const found = [...wanted].map(([account, want]) => {
    const held = heldBy(account);
    const currencies = new Set([...want.keys(), ...held.amounts().map(({ currency }) => currency)]);
    const figures = [...currencies].map((currency) => {
      const matches = held.of(currency).compare(want.of(currency)) === 0;
      holds &&= matches;
      return [currency, String((matches ? want : held).of(currency))];
    });
    return [account, Object.fromEntries(figures)];
  });
  return holds || { found: Object.fromEntries(found) };
}

/** The same totals, with a symbol such as `$` under the code by which the case knows it. */
function withCodes(held: Totals, want: Totals): Totals {
  const renamed = new Totals(held);
  for (const [code, symbol] of SYMBOLS) {
    if (!want.has(code) || want.has(symbol) || held.of(code).sign !== 0) continue;
    renamed.set(code, held.of(symbol));
    renamed.delete(symbol);
  }
  return renamed;
}

/** `balances`: the own figures of all accounts. */
export function checkAllBalances(expected: Figures, { balances }: Output): Finding {
  if (!balances) return undefined;
  const [wanted, actual] = [totalsOf(expected), totalsOf(balances)];
  if (!wanted || !actual) return { found: balances as Json };
  for (const [account, totals] of actual) {
    if (!wanted.has(account) && totals.amounts().length > 0) wanted.set(account, new Totals());
  }
  return checkAccounts(wanted, (account) => actual.of(account));
}

/**
 * Upstream's `balance`: some accounts. The format does not say whether a figure takes in the account's children,
 * so either reading will do, but one must fit the whole case.
 */
export function checkSomeBalances(expected: Figures, { balances }: Output, format: Dialect): Finding {
  if (!balances) return undefined;
  const [wanted, actual] = [totalsOf(expected), totalsOf(balances)];
  if (!wanted || !actual) return { found: balances as Json };
  const checkAs = (heldBy: (account: string) => Totals): Finding =>
    checkAccounts(wanted, (account) =>
      format === 'beancount' ? heldBy(account) : withCodes(heldBy(account), wanted.of(account)),
    );
  const total = (account: string): Totals => actual.within(account);
  const own = (account: string): Totals =>
    actual.of(account).amounts().length > 0 ? actual.of(account) : total(account);
  return checkAs(own) === true || checkAs(total);
}
