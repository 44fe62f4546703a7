import type { Conversion } from '../../domain/conversion.js';
import type { Loss } from './losses.js';
import { accountLikeness } from './names.js';
import type { Edit } from './reading.js';

const AUTOMATED = /^\uFEFF?=.*(?:\r?\n[ \t]+\S.*)*/gm;
const PERIODIC = /^\uFEFF?~.*(?:\r?\n[ \t]+\S.*)*/gm;
const ACCOUNT = /^[ \t]+(?:[*!] *)?[([]?([^;\s].*?)[)\]]?(?: {2}|\t|[ \r]*$)/gm;

export const withoutAutomation: Edit = (text) => text.replace(AUTOMATED, '');

export const hasAutomation = (text: string): boolean => text.search(AUTOMATED) !== -1;

/** The rules whose postings the converted text may rightly have or lack, depending on how its tool is run. */
function openRules({ from, to, files }: Conversion, converted: string): string[] {
  if (from === to || from === 'beancount') return [];
  const source = Object.values(files).join('\n');
  const automated = source.match(AUTOMATED) ?? [];
  // hledger applies automated transactions only with --auto.
  if (to === 'hledger') return hasAutomation(converted) ? automated : [];
  const periodic = to === 'beancount' ? (source.match(PERIODIC) ?? []) : [];
  return [...(from === 'hledger' ? automated : []), ...periodic];
}

/** Whether every loss is in an account that such a rule posts to. */
export function mayComeFromRules(losses: Loss[], conversion: Conversion, converted: string): boolean {
  const accounts = openRules(conversion, converted).flatMap((rule) =>
    [...rule.matchAll(ACCOUNT)].map(([, account = '']) => account),
  );
  if (accounts.some((account) => account.includes('$account'))) return true;
  const likeness = accountLikeness(accounts, conversion.to);
  return losses.every(
    ({ kind, account }) =>
      // A periodic transaction that is written out only adds to an account.
      (conversion.to !== 'beancount' || kind !== 'a balance was lost') &&
      accounts.some((name) => likeness(name, account) > 0),
  );
}
