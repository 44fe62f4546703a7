import { type PostingDraft, pick } from './draft.js';
import { figure, magnitude, ONE, times } from './figures.js';
import type { Assertion, Journal, Kind, Posting, Transaction } from './model.js';
import { ACCOUNTS, type Amount, type Commodity, NO_COMMODITY } from './names.js';
import { accountOf } from './scope.js';

export const SHOP = 'Corner Shop';

const LIMITS = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 63n, 2n ** 64n, 2n ** 96n, 10n ** 40n];

export const commodityOf = ({ commodity }: PostingDraft, { commodities }: Journal, step = 0): Commodity =>
  pick(commodities, pick([0, 0, 0, 1, 1, 2], commodity) + step);

export const isPriced = ({ features }: PostingDraft): boolean =>
  features.includes('unit-price') || features.includes('total-price');

export function amountOf(draft: PostingDraft, { scope }: Transaction, journal: Journal): Amount {
  const { features, digits, choice } = draft;
  let value = figure(digits);
  if (!isPriced(draft) && journal.uses(features, 'zero')) value = 0n;
  // hledger's JSON has at most ten decimal places.
  else if (!isPriced(draft) && journal.uses(features, 'tiny-number'))
    value = figure(digits, journal.isLedger ? pick([8, 12, 20], choice) : pick([8, 10], choice));
  else if (journal.uses(features, 'fraction')) value = figure(digits, pick([2, 3, 2, 1, 3, 4], choice));
  if (journal.uses(features, 'huge-number')) value += figure(pick(LIMITS, choice));
  if (value !== 0n && journal.uses(features, 'negative')) value = -value;
  const isBare = !isPriced(draft) && journal.uses(features, 'no-commodity');
  return {
    value,
    commodity: isBare ? (scope.defaultCommodity ?? NO_COMMODITY) : commodityOf(draft, journal),
  };
}

export function kindOf({ features }: PostingDraft, journal: Journal): Kind {
  if (journal.uses(features, 'balanced-virtual')) return 'balanced-virtual';
  return journal.uses(features, 'virtual') ? 'virtual' : 'real';
}

export function assertionOf({ features }: PostingDraft): Assertion | undefined {
  const wanted = features.findLast((feature) => feature.endsWith('assertion'));
  return wanted && { sole: wanted.includes('sole'), inclusive: wanted.includes('inclusive'), assigns: false };
}

export function postingOf(
  draft: PostingDraft,
  kind: Kind,
  amounts: Amount[],
  { scope, description }: Transaction,
  journal: Journal,
  [written, trait] = pick(ACCOUNTS, draft.account),
): Posting {
  if (trait) journal.traits.add(trait);
  const named = accountOf(written, scope, journal.format);
  const isFromShop = named.endsWith(':Unknown') && description === SHOP;
  const account = (isFromShop && scope.lasting.shopAccount) || named;
  return { draft, written, account, kind, amounts, assertion: assertionOf(draft) };
}

function costOf(units: bigint, { value, commodity, total }: Amount & { total: boolean }): Amount {
  if (!total) return { value: times(units, value), commodity };
  return { value: units < 0n ? -value : value, commodity };
}

/** Adds the price and lot price that were drawn. Ledger balances a posting at its lot price; hledger ignores that. */
export function addPrice(posting: Posting, journal: Journal): void {
  const { draft, amounts } = posting;
  const { features, priceFeatures, choice } = draft;
  const units = amounts[0]?.value ?? 0n;
  if (!isPriced(draft)) return;
  const total = journal.uses(features, 'total-price') || !journal.uses(features, 'unit-price');
  const commodity = commodityOf(draft, journal, 1 + (choice % 2));
  let value = features.includes('fraction')
    ? figure(choice + 1, pick([2, 4, 3, 0, 1], choice))
    : figure(2 + choice);
  if (journal.uses(priceFeatures, 'zero-price')) value = 0n;
  else if (journal.uses(priceFeatures, 'negative-price')) value = -value;
  posting.price = { value, commodity, total };
  posting.weight = costOf(units, posting.price);
  // Ledger ignores a gain that is too small to be shown.
  const lot = priceFeatures.find((feature) => feature.endsWith('lot-price'));
  if (!lot || magnitude(units) < ONE) return;
  const each = magnitude(value) + figure(1 + (choice % 7));
  const isTotal = lot === 'total-lot-price';
  journal.traits.add('lot-price').add(lot);
  posting.lotPrice = { value: isTotal ? times(each, magnitude(units)) : each, commodity, total: isTotal };
  if (journal.isLedger) posting.weight = costOf(units, posting.lotPrice);
}
