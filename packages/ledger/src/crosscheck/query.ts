// The traits of a BQL query, and simpler forms of it.

const LITERAL = /'[^']*'|"[^"]*"/g;
const CLAUSE = String.raw`from|where|group\s+by|having|order\s+by|pivot\s+by|limit`;
const KEYWORDS = `${CLAUSE}|distinct|as|desc|and|or|not|in|is|between|null|balances|journal|print|at|open|close|clear`;
const OPERATORS: [string, RegExp][] = [
  ['match', /~/],
  ['comparison', /[<>=]/],
  ['arithmetic', /[\w)]\s*[+/%]|[\w)]\s[-*]\s(?!from\b)/],
  ['wildcard', /select\s+\*/],
];

const masked = (query: string): string =>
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

const ITEM = String.raw`(?:(?!\b(?:${CLAUSE})\b)[^,()]|\((?:[^()]|\([^()]*\))*\))+`;
/** Each match is cut out, but for its first group. */
const CUTS = [
  String.raw`\s+(?:${CLAUSE})\b.*`,
  String.raw`\s+(?:${CLAUSE})\b.*?(?=\s+(?:${CLAUSE})\b|$)`,
  String.raw`,${ITEM}?(?=,|\)|\s+(?:${CLAUSE})\b|$)`,
  String.raw`(?<=\b(?:select|distinct|by)\s)${ITEM},\s*`,
  String.raw`\s+(?:and|or)\b.*?(?=\s+(?:and|or|${CLAUSE})\b|$)`,
  String.raw`(?<=\bwhere\s).*?\b(?:and|or)\s+`,
  String.raw`\s+(?:as\s+\w+|distinct|desc|asc|not)\b`,
  String.raw`\b\w+\((?=([^,]*?)\))[^,]*?\)`,
].map((source) => new RegExp(source, 'dgs'));

/** Simpler forms of a query, the larger cuts first. */
export function simplerQueries(query: string): string[] {
  const code = masked(query);
  const cuts = CUTS.flatMap((cut) =>
    [...code.matchAll(cut)].map(({ 0: whole, index, indices }) => {
      const kept = indices?.[1] ? query.slice(...indices[1]) : '';
      return query.slice(0, index) + kept + query.slice(index + whole.length);
    }),
  );
  const plainTarget = query.replace(
    new RegExp(String.raw`(?<=^\s*select\s)${ITEM}?(?=\s+(?:${CLAUSE})\b|$)`, 'i'),
    'account',
  );
  return [...new Set(['SELECT account', ...cuts, plainTarget])].filter(
    (simpler) => simpler !== query && !/^select account$/i.test(query),
  );
}

export function editLiterals(query: string, edit: (literal: string) => string): string {
  return query.replace(LITERAL, edit);
}
