import { pick } from './draft.js';
import { figure, times } from './figures.js';

import type { Commodity } from './names.js';
import { SHOP } from './postings.js';
import { accountOf, type Candidate, type Rule, type Scope } from './scope.js';

const named =
  (pattern: RegExp) =>
  ({ account }: Candidate): boolean =>
    pattern.test(account);
const isBank = named(/bank/i);
const isFromShop = ({ payee }: Candidate): boolean => payee === SHOP;

/** Each query, with what it means. Their number shares no factor with that of the templates. */
const QUERIES: [query: string, trait: string, matches: (candidate: Candidate) => boolean][] = [
  ['/Bank/', 'account', isBank],
  ['BANK', 'account', isBank],
  ['/^Assets:Bank$/', 'account', named(/^assets:bank$/i)],
  ['Food or Jar', 'logic', named(/food|jar/i)],
  ['Food Banking', 'logic', named(/food|banking/i)],
  ['Assets and not Jar', 'logic', named(/^(?!.*jar).*assets/i)],
  ['Food or Assets and Jar', 'logic', named(/food|^(?=.*jar).*assets/i)],
  ['@shop', 'payee', isFromShop],
  ['Bank and not payee Shop', 'payee', (candidate) => isBank(candidate) && !isFromShop(candidate)],
  ['%trip', 'tag', ({ hasTag }) => hasTag],
  ["expr 'has_tag(/trip/)'", 'tag', ({ hasTag }) => hasTag],
  ['expr amount > 0', 'amount', ({ value }) => value > 0n],
  ["expr 'quantity(amount) <= 10'", 'amount', ({ value }) => value <= figure(10)],
  ['expr date >= [2024-01-01]', 'date', ({ date }) => date >= '2024-01-01'],
  ['expr date < [2024-01-02]', 'date', ({ date }) => date < '2024-01-02'],
  ['expr real', 'kind', ({ isVirtual }) => !isVirtual],
  ['expr account =~ /Bank/ & virtual', 'kind', (candidate) => isBank(candidate) && candidate.isVirtual],
];

/** The account as written, the amount as written, and the factor that it stands for. With none, it is 3 CHF. */
type Template = [account: string, amount: string, factor?: bigint];

const TEMPLATES: [trait: string, ...Template[]][] = [
  ['factor', ['(Budget)', '2', figure(2)]],
  ['factor', ['(Assets:Bank)', '-0.125', figure(-125, 3)]],
  ['pair', ['[Budget]', '-1', figure(-1)], ['[Assets:Bank:Jar]', '1', figure(1)]],
  ['pair', ['Assets:Bank', '0.1', figure(1, 1)], ['Tax', '-0.1', figure(-1, 1)]],
  ['fixed-amount', ['(Budget)', '3 CHF']],
  ['expression', ['(Budget)', '(amount * 3)', figure(3)]],
  ['account-name', ['(Budget:$account)', '1', figure(1)]],
];

const FRANC: Commodity = { name: 'CHF', mark: '.' };

/** One of Ledger's automated transactions. */
export function automation(choice: number, scope: Scope): { text: string; rule: Rule; traits: string[] } {
  const [query, queryTrait, matches] = pick(QUERIES, choice);
  const [trait, ...templates] = pick(TEMPLATES, choice);
  const accounts = templates.map(([written]) => accountOf(written.replace(/[[\]()]/g, ''), scope, 'ledger'));
  const postingsFor: Rule['postingsFor'] = (candidate) =>
    (matches(candidate) ? templates : []).map(([written, , factor], index) => {
      const { value, commodity } = candidate;
      // Ledger takes any amount without a commodity for a factor, even one that an expression made from the posting.
      const scale = trait === 'expression' && commodity.name === '' ? times(value, factor ?? 0n) : factor;
      return {
        account: pick(accounts, index).replace('$account', () => candidate.account),
        isVirtual: /^[[(]/.test(written),
        amount: scale
          ? { value: times(value, scale), commodity }
          : { value: figure(factor ? 0 : 3), commodity: FRANC },
      };
    });
  const lines = templates.map(([account, amount]) => `  ${account}  ${amount}`);
  return {
    text: [`= ${query}`, ...lines].join('\n'),
    rule: { accounts, postingsFor },
    traits: [`automated-by-${queryTrait}`, `automated-${trait}`],
  };
}
