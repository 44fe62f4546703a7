import { type Located, quote } from '../../problem.js';
import type { Entry } from '../entries.js';
import { type Check, isTruthy, PluginFailure, UnreadableConfig } from './plugin.js';
import { type Literal, pythonLiteral } from './python-literal.js';
import { pythonPattern } from './python-pattern.js';

function dictionaryIn(config: string): [string, Literal][] {
  const value = pythonLiteral(config);
  if (!(value instanceof Map)) throw new PluginFailure('its configuration must be a dictionary, in braces');
  return [...value].map(([key, item]) => [stringIn(key), item]);
}

function stringIn(value: Literal): string {
  if (typeof value !== 'string') throw new UnreadableConfig('it has something else where a string belongs');
  return value;
}

/** The currencies that an entry uses in accounts. A price of zero does not count. */
function usesIn(entry: Entry): { account: string; currency: string }[] {
  if (entry.type === 'open')
    return entry.currencies.map((currency) => ({ account: entry.account, currency }));
  if (entry.type === 'balance') return [{ account: entry.account, currency: entry.amount.currency }];
  if (entry.type !== 'transaction') return [];
  return entry.postings.flatMap(({ account, units, cost, price }) =>
    [units, cost, isTruthy(price) ? price : undefined].flatMap((part) =>
      part ? { account, currency: part.currency } : [],
    ),
  );
}

/** The configuration maps patterns of accounts to patterns of the currencies that need no directive there. */
export const checkCommodity: Check = (entries, { config, report }) => {
  const exemptions = (config ? dictionaryIn(config) : []).map(([accounts, currencies]) => ({
    accounts: pythonPattern(accounts),
    currencies: pythonPattern(stringIn(currencies)),
  }));
  const settled = new Set(
    entries.filter((entry) => entry.type === 'commodity').map(({ currency }) => currency),
  );
  const exempted = new Set<string>();
  const demand = (place: Located, currency: string): void => {
    if (!settled.has(currency)) report(place, `Missing commodity directive for ${currency}`);
    settled.add(currency);
  };
  for (const entry of entries) {
    for (const { account, currency } of usesIn(entry)) {
      if (exemptions.some(({ accounts, currencies }) => accounts.test(account) && currencies.test(currency)))
        exempted.add(currency);
      else demand(entry, currency);
    }
  }
  for (const entry of entries) {
    if (entry.type !== 'price') continue;
    for (const currency of [entry.currency, entry.amount.currency])
      if (!exempted.has(currency)) demand(entry, currency);
  }
};

/** The configuration maps each metadata key to its allowed values, or to `None` for any value. */
export const commodityAttr: Check = (entries, { config, report }) => {
  const rules = dictionaryIn(config).map(([key, values]) => {
    if (values !== null && !Array.isArray(values))
      throw new UnreadableConfig(`the values of ${quote(key)} are neither a list nor None`);
    return { key, allowed: (values ?? []).map(stringIn) };
  });
  for (const entry of entries) {
    if (entry.type !== 'commodity') continue;
    for (const { key, allowed } of rules) {
      const value = entry.meta.get(key) ?? null;
      const attribute = `attribute ${quote(key)} of the commodity ${entry.currency}`;
      if (value === null) report(entry, `Missing ${attribute}`);
      else if (allowed.length > 0 && !allowed.some((text) => text === value)) {
        const expected = allowed.map(quote).join(', ');
        report(
          entry,
          `Invalid value ${quote(String(value))} for the ${attribute}; expected one of ${expected}`,
        );
      }
    }
  }
};

/** The configuration is a pattern of the accounts to check. An account that is never opened is always checked. */
export const oneCommodity: Check = (entries, { config, report }) => {
  const checked = pythonPattern(config);
  const exempt = new Set<string>();
  for (const entry of entries) {
    if (entry.type !== 'open') continue;
    const optsOut = entry.meta.has('onecommodity') && !isTruthy(entry.meta.get('onecommodity'));
    if (optsOut || entry.currencies.length > 1 || !checked.test(entry.account)) exempt.add(entry.account);
  }
  const seen = new Map<string, Set<string>>();
  const use = (place: Located, account: string, role: string, currency: string): void => {
    const subject = `${role} in the account ${account}`;
    const currencies = seen.get(subject) ?? new Set();
    if (exempt.has(account) || currencies.has(currency)) return;
    seen.set(subject, currencies.add(currency));
    if (currencies.size === 2) report(place, `More than one ${subject}: ${[...currencies].join(' and ')}`);
  };
  for (const entry of entries) {
    if (entry.type === 'balance') use(entry, entry.account, 'currency', entry.amount.currency);
    if (entry.type !== 'transaction') continue;
    for (const { account, units, cost } of entry.postings) {
      use(entry, account, 'currency', units.currency);
      if (cost) use(entry, account, 'cost currency', cost.currency);
    }
  }
};
