import { isWithin } from '../reference/amount.js';

/** In a journal, upstream's cases write these codes for the symbols. */
export const SYMBOLS = new Map(Object.entries({ USD: '$', EUR: '€', GBP: '£' }));

/** Ledger converts between these by itself. */
const TIME_UNITS = ['h', 'm', 's'];
/** Directives that put an account's name together from parts that the text has. */
const JOINS_NAMES = /^[ \t!@]*(apply\s+account|alias)\b|^[!@]account\b|\$account/m;
/** Directives that can make up any name. */
const MAKES_NAMES =
  /^plugin\s+"(?!beancount\.plugins\.auto_accounts")|^option\s+"account_rounding"|^[!@]?(alias\s*\/|python\b)|^--\w|%\(/m;

const normalised = (text: string): string => text.normalize().replace(/\s+/g, ' ').replace(/:+/g, ':');

/** The account and commodity names that a case's files can produce. In doubt, a name is allowed. */
export class Vocabulary {
  readonly #text: string;
  readonly #joinsNames: boolean;
  readonly #makesNames: boolean;

  constructor(files: Readonly<Record<string, string>>) {
    const text = Object.values(files).join('\n').replaceAll('\ufeff', '');
    this.#text = normalised(text);
    this.#joinsNames = JOINS_NAMES.test(text);
    // Bytes that are not UTF-8 may be decoded in any way.
    this.#makesNames = MAKES_NAMES.test(text) || !text.isWellFormed();
  }

  /** Whether the name is that of an account, or only the start of its children's names. */
  roleOf(account: string): 'account' | 'parent' | 'unknown' {
    if (this.#makesNames) return 'account';
    const name = normalised(account);
    if (this.#joinsNames)
      return name.split(':').every((part) => this.#text.includes(part)) ? 'account' : 'unknown';
    const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const occurs = (after: string): boolean =>
      new RegExp(`(?<![\\p{L}\\p{N}]:?)${literal}${after}`, 'u').test(this.#text);
    if (name === '') return /\(\)|\[\]|(^| ):/.test(this.#text) ? 'account' : 'unknown';
    if (occurs('(?![\\p{L}\\p{N}]|:\\S)')) return 'account';
    return occurs(':') ? 'parent' : 'unknown';
  }

  /** Whether an account is neither in the files nor among those that the case lists, nor a parent of one. */
  lacksAccount(account: string, listed: readonly string[]): boolean {
    return !listed.some((name) => isWithin(name, account)) && this.roleOf(account) === 'unknown';
  }

  hasCommodity(commodity: string): boolean {
    const spellings = [commodity, SYMBOLS.get(commodity) ?? commodity];
    return (
      this.#makesNames ||
      TIME_UNITS.includes(commodity) ||
      spellings.some((spelling) => this.#text.includes(normalised(spelling)))
    );
  }
}
