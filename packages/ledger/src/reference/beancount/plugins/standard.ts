import { checkAssertedAccounts } from '../validate/accounts.js';
import { checkAssertions, withPadding } from '../validate/assertions.js';
import { checkDocuments, withFoundDocuments } from '../validate/documents.js';
import { autoAccounts, closeTree, leafOnly, noUnused } from './accounts.js';
import { checkClosing, checkDrained } from './closing.js';
import { checkCommodity, commodityAttr, oneCommodity } from './commodities.js';
import { checkAverageCost, coherentCost, sellGains } from './costs.js';
import { currencyAccounts } from './currency-accounts.js';
import { noDuplicates } from './duplicates.js';
import type { Check, Transform } from './plugin.js';
import { implicitPrices, uniquePrices } from './prices.js';

/** One function of a plugin. Without `config`, it takes no configuration. */
export interface Step {
  transform?: Transform;
  check?: Check;
  config?: 'optional' | 'required';
}

const SINGLE = {
  auto_accounts: { transform: autoAccounts },
  check_average_cost: { check: checkAverageCost, config: 'optional' },
  check_closing: { transform: checkClosing },
  check_commodity: { check: checkCommodity, config: 'optional' },
  check_drained: { transform: checkDrained },
  close_tree: { transform: closeTree },
  coherent_cost: { check: coherentCost },
  commodity_attr: { check: commodityAttr, config: 'required' },
  currency_accounts: { transform: currencyAccounts, config: 'required' },
  implicit_prices: { transform: implicitPrices },
  leafonly: { check: leafOnly },
  noduplicates: { check: noDuplicates },
  nounused: { check: noUnused },
  onecommodity: { check: oneCommodity, config: 'optional' },
  sellgains: { check: sellGains },
  unique_prices: { check: uniquePrices },
} satisfies Record<string, Step>;

const PEDANTIC = [
  SINGLE.check_commodity,
  SINGLE.coherent_cost,
  SINGLE.leafonly,
  SINGLE.noduplicates,
  SINGLE.nounused,
  SINGLE.onecommodity,
  SINGLE.sellgains,
  SINGLE.unique_prices,
  SINGLE.check_drained,
];

const DOCUMENTS: Step[] = [
  { transform: (entries, { options, errors }) => withFoundDocuments(entries, options, errors) },
  { check: (entries, { errors }) => checkDocuments(entries, errors) },
];

const PAD: Step = { transform: (entries, { options, errors }) => withPadding(entries, options, errors) };

const BALANCE: Step = {
  check(entries, { options, errors }) {
    checkAssertions(entries, options, errors);
    checkAssertedAccounts(entries, errors);
  },
};

/** The plugins that come with Beancount, by the name of their module. */
export const STANDARD = new Map<string, Step[]>([
  ...Object.entries(SINGLE).map(([name, step]): [string, Step[]] => [`beancount.plugins.${name}`, [step]]),
  ['beancount.plugins.auto', [SINGLE.auto_accounts, SINGLE.implicit_prices]],
  ['beancount.plugins.pedantic', PEDANTIC],
  ['beancount.ops.documents', DOCUMENTS],
  ['beancount.ops.pad', [PAD]],
  ['beancount.ops.balance', [BALANCE]],
]);
