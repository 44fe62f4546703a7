import { RoundedTotals } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import { errorAt, type LedgerError } from '../../problem.js';
import type { Beancount, Entry, Transaction } from '../entries.js';
import { weightOf } from '../inventory.js';
import type { Options } from '../options.js';
import { withPlugins } from '../plugins/index.js';
import { postingsByCurrency, toleranceFor } from '../tolerances.js';
import { checkAccounts } from './accounts.js';
import { checkRepeatedAssertions } from './assertions.js';

/** Whether a transaction's weights are in one currency and add up to exactly zero, as most do. */
function cancelsOut({ postings }: Transaction): boolean {
  let sum = Decimal.ZERO;
  let only: string | undefined;
  for (const posting of postings) {
    const { number, currency } = weightOf(posting);
    if (only !== undefined && currency !== only) return false;
    sum = only === undefined ? number : sum.plus(number).rounded();
    only = currency;
  }
  return sum.sign === 0;
}

function checkEntries(entries: readonly Entry[], options: Options, errors: LedgerError[]): void {
  const commodities = new Set<string>();
  for (const entry of entries) {
    if (entry.type === 'transaction') {
      if (cancelsOut(entry)) continue;
      const sums = new RoundedTotals();
      for (const posting of entry.postings) sums.add(weightOf(posting));
      const postingsIn = postingsByCurrency(entry.postings);
      for (const [currency, sum] of sums) {
        if (sum.sign === 0 || sum.abs().compare(toleranceFor(currency, postingsIn(currency), options)) <= 0)
          continue;
        errors.push(errorAt(entry, 'validate', `Transaction does not balance: ${sums} is left over`));
        break;
      }
    } else if (entry.type === 'commodity') {
      if (commodities.has(entry.currency))
        errors.push(errorAt(entry, 'validate', `Duplicate commodity directive for ${entry.currency}`));
      commodities.add(entry.currency);
    }
  }
}

/** Runs the plugins, adds padding, and checks accounts, assertions and that transactions balance. */
export function validate(booked: Beancount): Beancount {
  const ledger = withPlugins(booked);
  const { entries, options } = ledger;
  const errors = [...ledger.errors];
  checkRepeatedAssertions(entries, errors);
  checkAccounts(entries, errors);
  checkEntries(entries, options, errors);
  return { ...ledger, errors };
}
