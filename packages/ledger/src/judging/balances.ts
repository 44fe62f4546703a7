import type { Json } from '@conformkit/core';
import type { Output } from '#schemas/output';
import type { Dialect } from '../domain/dialects.js';
import { AccountTotals, Amount, Totals } from '../reference/amount.js';
import { Decimal } from '../reference/decimal.js';
import { metIf, UNREPORTED, unmet, type Verdict } from './verdict.js';
import { SYMBOLS } from './vocabulary.js';

type Balances = NonNullable<Output['balances']>;

/** The balances as exact decimals, or `undefined` if one of them is not a number. */
export function totalsOf(figures: Balances): AccountTotals | undefined {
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
function checkAccounts(wanted: AccountTotals, heldBy: (account: string) => Totals): Verdict {
  let holds = true;
  const found = [...wanted].map(([account, want]) => {
    const held = heldBy(account);
    const currencies = new Set([...want.keys(), ...held.amounts().map(({ currency }) => currency)]);
    const figures = [...currencies].map((currency) => {
      const matches = held.of(currency).compare(want.of(currency)) === 0;
      holds &&= matches;
      // A match is shown as the case spells it, so that 10.5 against 10.50 does not look like a difference.
      return [currency, String((matches ? want : held).of(currency))];
    });
    return [account, Object.fromEntries(figures)];
  });
  return metIf(holds, Object.fromEntries(found));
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

/** `balances`: every account's own balance, without its children's. */
export function checkAllBalances(expected: Balances, { balances }: Output): Verdict {
  if (!balances) return UNREPORTED;
  const [wanted, actual] = [totalsOf(expected), totalsOf(balances)];
  if (!wanted || !actual) return unmet(balances as Json);
  for (const [account, totals] of actual) {
    if (!wanted.has(account) && totals.amounts().length > 0) wanted.set(account, new Totals());
  }
  return checkAccounts(wanted, (account) => actual.of(account));
}

/**
 * Upstream's `balance`: some accounts. The format does not say whether a balance includes the account's children,
 * so either reading passes, as long as the same one fits every account of the case.
 */
export function checkSomeBalances(expected: Balances, { balances }: Output, format: Dialect): Verdict {
  if (!balances) return UNREPORTED;
  const [wanted, actual] = [totalsOf(expected), totalsOf(balances)];
  if (!wanted || !actual) return unmet(balances as Json);
  const checkAs = (heldBy: (account: string) => Totals): Verdict =>
    checkAccounts(wanted, (account) =>
      format === 'beancount' ? heldBy(account) : withCodes(heldBy(account), wanted.of(account)),
    );
  const total = (account: string): Totals => actual.within(account);
  const own = (account: string): Totals =>
    actual.of(account).amounts().length > 0 ? actual.of(account) : total(account);
  const asOwn = checkAs(own);
  return asOwn.kind === 'met' ? asOwn : checkAs(total);
}
