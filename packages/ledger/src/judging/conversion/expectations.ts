import type { Json } from '@conformkit/core';
import type { ConvertExpected } from '#schemas/convert-expected';
import type { ConvertOutput } from '#schemas/convert-output';
import { balancesJson, lotsJson } from '../../domain/json.js';
import { accountsOf } from '../../reference/beancount/entries.js';
import { checkSomeBalances } from '../balances.js';
import { checkLots, type Lots } from '../lots.js';
import { MET, metIf, UNREPORTED, type Verdict } from '../verdict.js';
import type { Ledger } from './reading.js';

const DECLARED = /^[!@]?account[ \t]+(.*?)(?: {2}|\t|[ \r]*$)/gm;

function accountsIn(ledger: Ledger, text: string): string[] {
  if (ledger.format === 'beancount') return [...new Set(ledger.entries.flatMap(accountsOf))];
  const posted = ledger.entries.flatMap(({ postings }) => postings.map(({ account }) => account));
  return [...new Set([...[...text.matchAll(DECLARED)].map(([, name = '']) => name), ...posted])];
}

/** A converter may also declare commodities, and open accounts that nothing uses. */
function checkDirectives(expected: number | undefined, ledger: Ledger): Verdict {
  const all = ledger.entries.length;
  if (ledger.format !== 'beancount' || expected === undefined) return metIf(all === expected, all);
  const used = new Set(ledger.entries.flatMap((entry) => (entry.type === 'open' ? [] : accountsOf(entry))));
  const spare = ledger.entries.filter(
    (entry) => entry.type === 'commodity' || (entry.type === 'open' && !used.has(entry.account)),
  );
  return metIf(expected <= all && expected >= all - spare.length, all);
}

/** Whether an account's case survives is left to the key `accounts`. */
function checkBalance(expected: NonNullable<ConvertExpected['balance']>, ledger: Ledger): Verdict {
  const spellings = new Map(Object.keys(expected).map((name) => [name.toLowerCase(), name]));
  const held = balancesJson(ledger);
  const respelled = Object.entries(held).map(([account, sums]) => {
    const name = spellings.get(account.toLowerCase()) ?? account;
    return [Object.hasOwn(held, name) ? account : name, sums];
  });
  return checkSomeBalances(expected, { balances: Object.fromEntries(respelled) }, ledger.format);
}

/** Checks one of a case's expectations of the converted text. */
export function check(
  key: string,
  expected: ConvertExpected,
  output: ConvertOutput,
  ledger: Ledger,
): Verdict {
  switch (key) {
    case 'convert':
    case 'balances':
      return MET;
    case 'warnings': {
      const { warnings } = output;
      if (!warnings) return UNREPORTED;
      const isGiven = (word: string): boolean =>
        warnings.some((warning) => warning.toLowerCase().includes(word.toLowerCase()));
      return metIf((expected.warnings ?? []).every(isGiven), warnings);
    }
    case 'accounts': {
      const accounts = accountsIn(ledger, output.text);
      return metIf(
        (expected.accounts ?? []).every((name) => accounts.includes(name)),
        accounts as Json,
      );
    }
    case 'directives':
      return checkDirectives(expected.directives, ledger);
    case 'balance':
      return checkBalance(expected.balance ?? {}, ledger);
    case 'lots':
      if (ledger.format !== 'beancount') return UNREPORTED;
      return checkLots(expected.lots ?? {}, { lots: lotsJson(ledger) as Lots });
    default:
      return UNREPORTED;
  }
}
