import type { Dialect } from '../../domain/dialects.js';
import { SYMBOLS } from '../vocabulary.js';

/** How well a name of the converted text stands for a name of the source: higher is better, and 0 is not at all. */
export type Likeness = (source: string, converted: string) => number;

const ROOT = /^(assets|liabilities|equity|income|expenses)(?=:|$)/i;
/** An account that Beancount takes once each part starts with a capital. */
const PLAIN_ACCOUNT = /^(assets|liabilities|equity|income|expenses)(:[a-z\d][a-z\d-]*)+$/i;
/** A commodity that every version of Beancount takes. */
const PLAIN_COMMODITY = /^(?!(TRUE|FALSE|NULL)$)[A-Z][A-Z\d'._-]{0,22}[A-Z\d]$/;
/** Ledger and hledger differ on these in an account's name. */
const ODD_IN_JOURNALS = /[^\S ]|[;()[\]<>]/;

const folded = (name: string): string => name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const wordsOf = (name: string): string[] => folded(name).match(/[\p{L}\p{N}]+/gu) ?? [];
const asciiWordsOf = (name: string): string[] => name.match(/[A-Za-z\d]+/g)?.map(folded) ?? [];
const lettersOf = (name: string): string => wordsOf(name).join('');
const sameButForCase = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function keeps(words: string[], converted: string): boolean {
  const letters = lettersOf(converted);
  let at = 0;
  return words.every((word) => {
    const found = letters.indexOf(word, at);
    at = found + word.length;
    return found !== -1;
  });
}

/** For a name that has to change: the more of it is left, the better. */
function rewritten(source: string, converted: string): number {
  const root = ROOT.exec(source)?.[0];
  if (root && !folded(converted).startsWith(folded(root))) return 0;
  if (keeps(wordsOf(source), converted)) return 4;
  const belowRoot = root ? source : source.replace(/^[^:]*/, '');
  if (belowRoot !== '' && keeps(wordsOf(belowRoot), converted)) return 3;
  if (keeps(asciiWordsOf(source), converted)) return 2;
  return keeps(asciiWordsOf(belowRoot), converted) ? 1 : 0;
}

/** An account keeps its name, but for its case, unless the target forbids the name or another account may take it. */
export function accountLikeness(accounts: readonly string[], to: Dialect): Likeness {
  const stemOf = (name: string): string => lettersOf(name.replace(ROOT, ''));
  const collides = (name: string, other: string): boolean =>
    ROOT.test(other) ? lettersOf(other) === lettersOf(name) : stemOf(other) === stemOf(name);
  const odd = accounts.filter((name) => !PLAIN_ACCOUNT.test(name) || /(^|:)[a-z]/.test(name));
  const mustChange = (name: string): boolean => {
    if (to !== 'beancount') return ODD_IN_JOURNALS.test(name);
    const rivals = odd.includes(name) ? accounts : odd;
    return !PLAIN_ACCOUNT.test(name) || rivals.some((other) => other !== name && collides(name, other));
  };
  const changing = new Set(accounts.filter(mustChange));
  return (source, converted) => {
    if (changing.has(source)) return rewritten(source, converted);
    if (source === converted) return 6;
    return sameButForCase(source, converted) ? 5 : 0;
  };
}

const CODES = new Map([...SYMBOLS].map(([code, symbol]) => [symbol, code]));

export const codeOf = (commodity: string): string => CODES.get(commodity) ?? commodity;

/** A commodity keeps its name, or changes between code and symbol. One that the target forbids may get any name. */
export function commodityLikeness(to: Dialect): Likeness {
  return (source, converted) => {
    if (source === converted) return 5;
    if (codeOf(source) === codeOf(converted)) return 4;
    // Many currencies are written `$`, but neither the euro nor the pound.
    if (SYMBOLS.has(codeOf(source)) && SYMBOLS.has(codeOf(converted))) return 0;
    if (to !== 'beancount') return /^[A-Z]{3}$/.test(source) && /^[A-Z]*\p{Sc}$/u.test(converted) ? 1 : 0;
    if (PLAIN_COMMODITY.test(source)) return 0;
    const words = wordsOf(source);
    return words.length > 0 && keeps(words, converted) ? 2 : 1;
  };
}
