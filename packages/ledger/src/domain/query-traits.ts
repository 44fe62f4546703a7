export const LITERAL = /'[^']*'|"[^"]*"/g;
export const CLAUSE = String.raw`from|where|group\s+by|having|order\s+by|pivot\s+by|limit`;
const KEYWORDS = `${CLAUSE}|distinct|as|desc|and|or|not|in|is|between|null|balances|journal|print|at|open|close|clear`;
const OPERATORS: [string, RegExp][] = [
  ['match', /~/],
  ['comparison', /[<>=]/],
  ['arithmetic', /[\w)]\s*[+/%]|[\w)]\s[-*]\s(?!from\b)/],
  ['wildcard', /select\s+\*/],
];

/** In lower case, with the content of strings blanked. */
export const masked = (query: string): string =>
  query.replace(LITERAL, (text) => "'".repeat(text.length)).toLowerCase();
const kebab = (words: string): string => words.replace(/[\s_]+/g, '-');

export function queryTraits(query: string): string[] {
  const code = masked(query).replace('select *', 'select  *');
  const words = code
    .replace(/\bas\s+\w+/g, 'as')
    .matchAll(new RegExp(String.raw`\b(?:(${KEYWORDS})\b|([a-z]\w*)(\s*\()?)`, 'g'));
  const named = [...words].flatMap(([, keyword, name = '', call]) => {
    if (keyword) return `query-${kebab(keyword)}`;
    if (['select', 'account', 'asc'].includes(name)) return [];
    return `${call ? 'function' : 'column'}-${kebab(name)}`;
  });
  return [
    ...named,
    ...OPERATORS.filter(([, pattern]) => pattern.test(code)).map(([name]) => `query-${name}`),
  ];
}
