/** A trait, the pattern that detects it, and fragments of text that have it, the most ordinary first. */
type Row = readonly [trait: string, pattern: RegExp, ...fragments: string[]];

// A general trait (`reserved`) comes before its specific ones (`plus`), and its first fragment has none of them.
// So a bug in the general rule always shrinks to that fragment, while a bug that needs a specific trait keeps it.
const ROWS: readonly Row[] = [
  ['digit', /\d/, '7'],
  ['uppercase', /[A-Z]/, 'A', 'Z'],
  ['period', /\./, '.'],
  ['dash', /-/, '-'],
  ['underscore', /_/, '_'],
  ['tilde', /~/, '~'],
  ['colon', /:/, ':'],
  ['two-periods', /\.\./, '..', '...'],
  ['number', /^(?:0\d*|\d+(?:\.\d*0|e\d+)|\d{17,})$/, '0', '01', '1.10', '1e2', '18446744073709551617'],
  ['keyword', /^(?:null|none|true|false|undefined)$/, 'null', 'none', 'false', 'undefined'],
  ['long-text', /^.{200}/s],

  ['escaped', /[^\w.~:-]/, '^'],
  ['quotation-mark', /["`]/, '"', '`'],
  ['angle-bracket', /[<>]/, '<', '>'],
  ['brace', /[{}]/, '{', '}'],
  ['vertical-bar', /\|/, '|'],
  ['backslash', /\\/, '\\'],
  ['percent-sign', /%/, '%', '%4', '%zz'],
  ['escape-lookalike', /%[\da-f]{2}/i, '%41', '%25', '%2F', '%3A', '%20'],

  ['reserved', /[;,$+[\]!'()*#/?@&=]/, ';'],
  ['comma', /,/, ','],
  ['dollar-sign', /\$/, '$'],
  ['plus', /\+/, '+'],
  ['square-bracket', /[[\]]/, '[', ']'],
  // The five that JavaScript's encodeURIComponent leaves as they are.
  ['uri-mark', /[!'()*]/, '!'],
  ['apostrophe', /'/, "'"],
  ['parenthesis', /[()]/, '(', ')'],
  ['asterisk', /\*/, '*'],
  ['separator', /[#/?@&=]/, '#'],
  ['slash', /\//, '/'],
  ['question-mark', /\?/, '?'],
  ['at-sign', /@/, '@'],
  ['ampersand', /&/, '&'],
  ['equals-sign', /=/, '='],

  // Some languages' trim takes control characters too, so at either end they count as white space.
  ['white-space', /\s|^\p{Cc}|\p{Cc}$/u, ' '],
  ['padding', /^[\s\p{Cc}]|[\s\p{Cc}]$/u],
  ['control', /\p{Cc}/u, '\x01', '\x1f'],
  ['nul', /\0/, '\0'],
  ['tab', /\t/, '\t'],
  ['line-break', /[\n\r]/, '\n', '\r'],
  ['delete', /\x7f/, '\x7f'],

  ['non-ascii', /\P{ASCII}/u, 'é', 'É', 'ß', '\x80', '\xa0'],
  ['beyond-latin-1', /[\u0100-\uffff]/, 'я', '\u07ff'],
  ['combining-mark', /[\u0300-\u036f]/, 'e\u0301', '\u0301'],
  ['three-bytes-or-more', /[\u0800-\uffff]/, '語', '\u0800', '\u2028'],
  ['ligature', /\ufb01/, '\ufb01'],
  ['byte-order-mark', /\ufeff/, '\ufeff'],
  ['replacement-character', /\ufffd/, '\ufffd'],
  ['astral', /[\u{10000}-\u{10ffff}]/u, '😀', '\u{10000}'],
  ['noncharacter', /[\uffff\u{10ffff}]/u, '\uffff', '\u{10ffff}'],

  ['repeated-character', /([^\w.-]).*\1/su],
];

/** Fragments of text that implementations often get wrong. */
export const TRICKY_FRAGMENTS = ROWS.flatMap(([, , ...fragments]) => fragments);

/** The traits of one name, version, value or segment, the general ones first. */
export function traitsOfText(text: string): string[] {
  return ROWS.filter(([, pattern]) => pattern.test(text)).map(([trait]) => trait);
}

/** The most ordinary fragment for each trait of the text. */
export function ordinaryFragments(text: string): string[] {
  return ROWS.flatMap(([, pattern, fragment]) =>
    fragment !== undefined && pattern.test(text) ? [fragment] : [],
  );
}
