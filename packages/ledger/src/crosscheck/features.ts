// The features of a line that could trip an implementation, each with the plain form that takes it away.
import type { Book } from './entries.js';
import { editZones, type Role } from './zones.js';

export interface Feature {
  /** Not set where the edit only makes the text shorter. */
  trait?: string;
  roles: Role[];
  pattern: RegExp;
  /** What replaces a match, as in `String.replace`. */
  plain: string;
  only?: 'beancount' | 'journal';
}

type Row = [trait: string, roles: Role[], pattern: RegExp, plain: string];

const FIGURES: Role[] = ['amount', 'directive', 'metadata'];
const STRINGS: Role[] = ['header', 'directive', 'metadata', 'amount'];
const TEXT: Role[] = [...STRINGS, 'account', 'comment'];

const LAYOUT: Row[] = [
  ['byte-order-mark', ['date', 'directive', 'comment'], /^\ufeff/g, ''],
  ['crlf', ['end'], /\r/g, ''],
  ['trailing-space', ['end'], /[ \t]+/g, ''],
  ['comment', ['comment'], /^.+/gs, ''],
  ['', ['comment'], /^(\s*[;#*%|]).{3,}/gs, '$1 x'],
  ['comment-tag', ['comment'], /(?<=\S):/g, ''],
  ['posting-date', ['comment'], /\bdate2?:\s*[\d/.-]+|\[[\d/.=-]+\]/g, ''],
  ['tab', ['indent', ...STRINGS], /\t/g, '  '],
  ['', ['indent', 'amount'], /^ {3,}/g, '  '],
  ['one-space-indent', ['indent'], /^ $/g, '  '],
  ['date-separator', ['date'], /[/.]/g, '-'],
  ['unpadded-date', ['date'], /(?<=[-/.])(\d)(?!\d)/g, '0$1'],
  ['leap-day', ['date'], /(?<=[-/.]0?2[-/.])29/g, '28'],
  ['posting-flag', ['flag'], /.+/g, ''],
];

const BEANCOUNT: Row[] = [
  ['', ['header', 'directive'], /(?<=^[^"]*\S) {2,}/g, ' '],
  ['txn-keyword', ['header'], /(?<=^\s+)txn/g, '*'],
  ['flag', ['header'], /(?<=^\s+)[^\s*t"](?=\s|$)/g, '*'],
  ['payee', ['header'], /(?<=^[^"]*)"(?:[^"\\]|\\.)*"\s+(?=")/gs, ''],
  ['', ['header', 'metadata'], /"(?:[^"\\]|\\.)*"/gs, '"x"'],
  ['string-escape', STRINGS, /\\./gs, 'x'],
  ['multiline-string', STRINGS, /\r?\n/g, ' '],
  ['tag', ['header', 'directive', 'metadata'], /(?<!^p\w+tag)\s+#[\w/.-]+(?=[^"]*$)/g, ''],
  ['link', ['header', 'directive', 'metadata'], /\s+\^[\w/.-]+(?=[^"]*$)/g, ''],
  ['booking-method', ['directive'], /(?<=^\s+open\s.*)\s+"[^"]*"/g, ''],
  ['currency-constraint', ['directive'], /(?<=^\s+open\s+\S+)\s+[A-Z][^"]*?(?=\s+"|$)/g, ''],
  ['explicit-tolerance', ['directive'], /\s*~\s*[\d.]+/g, ''],
  ['cost-label', ['amount'], /,\s*"[^"]*"|"[^"]*"\s*,?\s*/g, ''],
  ['cost-date', ['amount'], /,\s*\d{4}[-/]\d+[-/]\d+|\d{4}[-/]\d+[-/]\d+\s*,?\s*/g, ''],
  ['compound-cost', ['amount'], /\s*#\s*[\d.,]*/g, ''],
  ['merge-cost', ['amount'], /(?<=[{,])\s*\*\s*(?=[,}])/g, ''],
  ['empty-cost', ['amount'], /\s*\{\s*\}/g, ''],
  ['arithmetic', ['amount'], /(?<=^\s+)[(\s]*(-?[\d.,]+)[\s)]*[-+*/][-+*/()\d.,\s]*(?=\s[A-Z])/g, '$1'],
  ['parentheses', ['amount'], /[()]/g, ''],
  ['currency-punctuation', FIGURES, /(?<=\s[A-Z][A-Z\d'._-]*)['._-](?=[A-Z\d'._-]*(?:[\s,}]|$))/g, 'X'],
];

const JOURNAL: Row[] = [
  ['secondary-date', ['date'], /=.*/g, ''],
  ['date-without-year', ['date'], /^\d\d?([-/.])\d\d?(?==|$)/g, '2020$1$&'],
  ['status', ['header'], /^\s+[*!]/g, ''],
  ['code', ['header'], /(?<=^[\s*!]*)\s\([^)]*\)/g, ''],
  ['payee-and-note', ['header'], /\s*\|.*/g, ''],
  ['', ['header'], /(?<=^\s+(?:[*!]\s+)?(?:\([^)]*\)\s+)?)[^\s*!(].+/g, 'x'],
  ['virtual-posting', ['account'], /^\((.*)\)$/g, '$1'],
  ['balanced-virtual-posting', ['account'], /^\[(.*)\]$/g, '$1'],
  ['space-in-account', ['account'], / /g, ''],
  ['balance-assertion', ['amount'], /(?<=[^\s={])\s*(?<!\[)==?\*?[^=]*$/g, ''],
  ['total-assertion', ['amount'], /==/g, '='],
  ['inclusive-assertion', ['amount'], /=\*/g, '='],
  ['balance-assignment', ['amount'], /(?<=^\s+)==?\*?\s*/g, ''],
  ['lot-date', ['amount'], /\s*\[[^\]]*\]/g, ''],
  ['lot-note', ['amount'], /(?<=[}\]])\s*\([^)@]*\)/g, ''],
  ['fixed-cost', ['amount'], /\{\s*=/g, '{'],
  ['value-expression', ['amount'], /(?<=^\s+)\([(\s]*(-?[^\s()*/+]+(?: \p{L}+)?).*\)/gu, '$1'],
  ['quoted-commodity', FIGURES, /"[^"]*"/g, 'QQ'],
  ['sign-before-commodity', ['amount'], /-\s*(\p{Sc}|\p{L}+ ?)(?=\d)/gu, '$1-'],
  ['space-after-sign', ['amount'], /(?<=^\s+\p{Sc}?[-+])\s+/gu, ''],
  ['exponent', ['amount'], /(?<=\d)[eE][-+]?\d+/g, ''],
  ['commodity-first', ['amount'], /(?<=^\s+|[@{=]\s*)(\p{Sc}|\p{L}+) ?(-?\d[\d.,]*)/gu, '$2 $1'],
  ['commodity-symbol', FIGURES, /\p{Sc}/gu, 'SYM'],
  ['decimal-comma', ['amount'], /(?<=\d),(?=(?:\d{1,2}|\d{4,})(?![\d.,]))/g, '.'],
  ['no-commodity', ['amount'], /^\s+-?[\d.]+$/g, '$& USD'],
];

const AMOUNTS: Row[] = [
  ['price', ['amount'], /\s*\(?@[^=]*?(?=\s*=|$)/g, ''],
  ['total-price', ['amount'], /@@/g, '@'],
  ['cost', ['amount'], /\s*\{.*\}/g, ''],
  ['total-cost', ['amount'], /\{(\{.*\})\}/g, '$1'],
  ['plus-sign', ['amount'], /(?<=^\s+)\+/g, ''],
  ['digit-groups', FIGURES, /(?<=\d),(?=\d{3}(?!\d))/g, ''],
  ['', ['amount'], /(?<=^\s+-?\p{Sc}?-?)(?!1(?![\d.,]))(?=[\d.,]*[1-9])\d[\d.,]*/gu, '1'],
  ['bare-decimal-point', ['amount'], /(?<=\d)\.(?!\d)|(?<![\w.])\.(?=\d)/g, ''],
  ['decimals', FIGURES, /(?<=(?<![\w.:/])\d+)\.\d+(?![.\w])/g, ''],
  ['many-decimals', FIGURES, /(?<=\d\.\d\d)\d+/g, ''],
  ['large-number', FIGURES, /(?<![\w.:])(\d{3})\d{7,}/g, '$1'],
  ['zero-amount', ['amount'], /(?<=^\s+-?\p{Sc}?-?)0+(?:\.0*)?(?![\d.,])/gu, '1'],
  ['unicode-space', TEXT, /[^\S \t\r\n\ufeff]/g, ' '],
  ['non-ascii', TEXT, /[^\p{ASCII}\p{Sc}\s]/gu, 'X'],
];

const features = (rows: Row[], only?: Feature['only']): Feature[] =>
  rows.map(([trait, roles, pattern, plain]) => ({ trait: trait || undefined, roles, pattern, plain, only }));

const FEATURES = [
  ...features(LAYOUT),
  ...features(BEANCOUNT, 'beancount'),
  ...features(JOURNAL, 'journal'),
  ...features(AMOUNTS),
];

export function featuresOf({ format }: Book): Feature[] {
  return FEATURES.filter(({ only }) => !only || (only === 'beancount') === (format === 'beancount'));
}

/** Takes a feature away wherever `applies` says so. It is given the number of each place, from 0. */
export function without(
  book: Book,
  { roles, pattern, plain }: Feature,
  applies: (place: number) => boolean,
): Book {
  let place = 0;
  return editZones(book, (text, role) => {
    const edited = roles.includes(role) ? text.replace(pattern, plain) : text;
    return edited !== text && applies(place++) ? edited : text;
  });
}

export function placesOf(book: Book, feature: Feature): number[] {
  const places: number[] = [];
  without(book, feature, (place) => places.push(place) > 0);
  return places;
}
