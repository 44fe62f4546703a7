import type { Dialect } from '../domain/dialects.js';

/** A flaw's page or topic is that of the first pattern that its name matches. */
type Topics = [name: RegExp, topic: string][];

const BEANCOUNT: Topics = [
  [/include/, 'includes.md'],
  [/option/, 'directives/option.md'],
  [/popped|pushed/, 'tags-links.md'],
  [/metadata/, 'metadata.md'],
  [/tolerance/, 'tolerances.md'],
  [/other-currency|other-commodity/, 'validation/commodities.md'],
  [/^pad-/, 'directives/pad.md'],
  [/assertion|^counts-|omits-child|wrong-sign|not-held/, 'directives/balance.md'],
  [/unbalanced|elided|one-posting|cancel|weight/, 'validation/balance.md'],
  [/commodity-twice/, 'directives/commodity.md'],
  [/document/, 'directives/document.md'],
  [/opened|^closed/, 'validation/accounts.md'],
  [/sold|\blots?\b|label|method/, 'booking.md'],
  [/cost|gaps/, 'costs.md'],
  [/price/, 'prices.md'],
  [/expression/, 'amounts.md'],
  [/day|date|root|bad-account|bad-currency|number|string|unindented/, 'lexical.md'],
  [/header|stray-posting/, 'directives/transaction.md'],
  [/directive|-part$/, 'syntax.md'],
];

const LEDGER: Topics = [
  [/directive|include/, 'Command Directives'],
  [/automation/, 'Automated Transactions'],
  [/assertion|not-empty|held/, 'Balance assertions'],
  [/virtual/, 'Virtual postings'],
  [/elided/, 'Eliding amounts'],
  [/cost|exchange/, 'Posting cost'],
  [/expression/, 'Value Expressions'],
  [/secondary-date/, 'Auxiliary dates'],
  [/./, 'Transactions and Comments'],
];

const HLEDGER: Topics = [
  [/include/, 'Including other files'],
  [/directive/, 'Directives'],
  [/assertion|not-empty|held/, 'Balance assertions'],
  [/assignment/, 'Balance assignments'],
  [/virtual/, 'Virtual postings'],
  [/cost|exchange/, 'Transaction prices'],
  [/secondary-date/, 'Secondary dates'],
  [/posting-date/, 'Posting dates'],
  [/day|date/, 'Simple dates'],
  [/number|amount|expression/, 'Amounts'],
  [/./, 'Postings'],
];

/** What a generated ledger rests on: the rule that its flaw breaks, or else the whole format. */
export function specRefOf(format: Dialect, flaw = ''): string {
  const topicIn = (topics: Topics) => topics.find(([name]) => name.test(flaw))?.[1];
  if (format === 'ledger') return `Ledger 3.3 manual: ${topicIn(LEDGER) ?? 'Journal Format'}`;
  if (format === 'hledger') return `hledger 1.25 manual: ${topicIn(HLEDGER) ?? 'Journal format'}`;
  const page = topicIn(BEANCOUNT);
  return page ? `formats/beancount/v3/spec/${page}` : 'PTA standards, formats/beancount';
}

/** The standards have one page for both directions between two formats, and none for a format and itself. */
export function conversionRefOf(from: Dialect, to: Dialect): string {
  if (from === to) return specRefOf(from);
  const pair = (['beancount', 'ledger', 'hledger'] as const).filter(
    (format) => format === from || format === to,
  );
  return `conversions/${pair.join('-')}/spec.md`;
}
