import { descendantsOf } from './expression.js';
import type { Statement } from './statement.js';

/** Forms that beanquery has, and neither the standards nor their cases. */
const EXTENSIONS = [
  /\b(commodity|splitcomp|maxwidth|str|grepn|findfirst|getitem|int|decimal|date|round|safediv|yearmonth|only)\(/,
  /\b(commodity_meta|currency_meta|description|posting_flag|other_accounts|accounts)\b/,
  /(abs|neg)\(<(position|inventory|holdings)>|possign\((position|<number>)|filter_currency\(position/,
  /root\(account\)|date_add\(<maybeDate>|[!?]~|%|meta\[|<(date|text)> [+-]/,
];

/** Forms that the suite only recommends: the cost of an inventory is an amount in the standards. */
const RECOMMENDED = /\bposting_flag\b|\bcost\(<(holdings|inventory)>/;

function formsOf({ columns, from, where, having }: Statement): string[] {
  return [...columns.map(({ expression }) => expression), from, where, having]
    .flatMap((expression) => (expression ? [expression, ...descendantsOf(expression)] : []))
    .map(({ form }) => form);
}

export const usesRecommended = (statement: Statement): boolean =>
  formsOf(statement).some((form) => RECOMMENDED.test(form));

export function usesExtension(statement: Statement): boolean {
  const forms = formsOf(statement);
  // The standards have `has_account` only in FROM.
  if (statement.table === 'entries' && forms.some((form) => form.startsWith('has_account'))) return true;
  return forms.some((form) => EXTENSIONS.some((pattern) => pattern.test(form)));
}
