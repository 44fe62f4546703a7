import type { Expected } from '#schemas/expected';
import type { Output } from '#schemas/output';
import { Decimal } from '../reference/decimal.js';
import { Vocabulary } from './vocabulary.js';

/**
 * A message for each account or commodity in an output that the ledger does not have. A case may list only some
 * accounts, and lists no zero balances, so its expectations alone would miss these.
 */
export function inventedIn(
  { accounts, balances }: Output,
  expected: Expected,
  files: Readonly<Record<string, string>>,
): string[] {
  if (!expected.accounts && !expected.balance && !expected.balances) return [];
  const vocabulary = new Vocabulary(files);
  const figures = [expected.balance ?? {}, expected.balances ?? {}];
  const listed = [...(expected.accounts ?? []), ...figures.flatMap(Object.keys)];
  const commodities = figures.flatMap(Object.values).flatMap(Object.keys);
  const invented = [...new Set([...(accounts ?? []), ...Object.keys(balances ?? {})])]
    .filter((account) => vocabulary.lacksAccount(account, listed))
    .map((account) => `the ledger has no account ${JSON.stringify(account)}`);
  for (const [account, sums = {}] of Object.entries(balances ?? {})) {
    const name = JSON.stringify(account);
    for (const commodity of Object.keys(sums)) {
      if (!commodities.includes(commodity) && !vocabulary.hasCommodity(commodity))
        invented.push(`the ledger has no commodity ${JSON.stringify(commodity)}, reported for ${name}`);
    }
    const holdsUnits = Object.values(sums).some((figure) => Decimal.parse(String(figure))?.sign);
    if (holdsUnits && !expected.balances?.[account] && vocabulary.roleOf(account) === 'parent')
      invented.push(
        `${name} has a balance but no postings of its own; "balances" must not include child accounts`,
      );
  }
  return invented;
}
