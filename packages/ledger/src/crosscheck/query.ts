// Simpler forms of a BQL query.
import { CLAUSE, LITERAL, masked } from '../domain/query-traits.js';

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
