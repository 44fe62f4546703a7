// The features of BQL, found in the text of a generated query. Functions and columns count by family.

/** @type {Record<string, RegExp>} */
const IN_SELECT = {
  distinct: /\bdistinct\b/,
  alias: /\bas\b/,
  where: /\bwhere\b/,
  'group-by': /\bgroup by\b/,
  having: /\bhaving\b/,
  'order-by': /\border by\b/,
  descending: /\bdesc\b/,
  limit: /\blimit\b/,
  between: /\bbetween\b/,
  'in-list': /\bin ?\(/,
  arithmetic: /[\w)] ?[+/%]|[\w)] [-*] (?!from)/,
  count: /\bcount\(/,
  sum: /\bsum\(/,
  'min-max': /\b(min|max)\(/,
  'first-last': /\b(first|last)\(/,
  'running-balance': /\bbalance\b/,
  position: /\bposition\b/,
  'weight-price': /\b(weight|price)\b/,
  'cost-columns': /\bcost_\w+/,
  'units-cost': /\b(units|cost)\(/,
  value: /\bvalue\(/,
  convert: /\bconvert\(/,
  getprice: /\bgetprice\(/,
  'inventory-functions': /\b(only|empty|filter_currency)\(/,
  'sign-functions': /\b(abs|neg|possign)\(/,
  rounding: /\b(round|safediv)\(/,
  'date-parts': /\b(year|month|day|quarter|weekday|yearmonth)\(/,
  'date-arithmetic': /\bdate_(add|diff)\(/,
  'account-functions': /\b(root|parent|leaf)\(/,
  'open-close': /\b(open|close)_date\(/,
  'text-functions': /\b(upper|lower|length|substr|maxwidth|splitcomp)\(/,
  grep: /\b(grep|grepn|findfirst)\(/,
  coalesce: /\bcoalesce\(/,
  casts: /\b(str|int|decimal|date)\(/,
  'meta-functions': /meta[([]/,
  'other-accounts': /accounts\b/,
};

/** @type {Record<string, RegExp>} */
const IN_ANY_STATEMENT = {
  'from-filter': /\bfrom (?!postings|entries)/,
  'has-account': /\bhas_account\(/,
  comparison: /[<>=]/,
  match: /~/,
  and: /\band\b/,
  or: /\bor\b/,
  not: /\bnot\b/,
  'is-null': /\bnull\b/,
  'in-set': /\bin (tags|links)/,
};

const STATEMENTS = { balances: /^balances/, journal: /^journal/ };
const KEYS = ['several-sort-keys', 'several-group-keys', 'key-by-number', 'hidden-key', 'null-key'];
const IN_BOOK = [
  'lots',
  'lot-label',
  'sale',
  'posting-price',
  'prices-on-one-day',
  'pushtag',
  'metadata',
  'pad',
  'non-ascii',
  'long-number',
  'dates-out-of-order',
  'many-transactions',
];
const IN_TEXT = Object.entries({ ...IN_SELECT, ...IN_ANY_STATEMENT, ...STATEMENTS });

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = [
  {
    kit: 'ledger',
    generators: ['beancount-query'],
    features: [...IN_TEXT.map(([name]) => name), ...KEYS, ...IN_BOOK],
    featuresOf({ input, traits = [] }) {
      const { query } = /** @type {{ query: string }} */ (input);
      const code = query
        .replace(/'[^']*'|"[^"]*"/g, "''")
        .replace(/\s+/g, ' ')
        .toLowerCase();
      return [...traits, ...IN_TEXT.filter(([, pattern]) => pattern.test(code)).map(([name]) => name)];
    },
    excludes(a, b) {
      if (a in STATEMENTS)
        return b in STATEMENTS || b in IN_SELECT || KEYS.includes(b) || `${a} ${b}` === 'journal pad';
      // The metadata of a padding transaction is the implementation's own.
      return a === 'pad' && b === 'meta-functions';
    },
  },
];
