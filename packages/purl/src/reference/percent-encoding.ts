import { type PurlComponent, type PurlError, quote, violation } from './error.js';

const CLAUSE = 'ECMA-427 5.4';
const NEEDS_ENCODING = /[^A-Za-z0-9._~:-]/;
const BROKEN_TRIPLET = /%(?![0-9A-Fa-f]{2})/;

// encodeURIComponent skips five characters that a PURL encodes, and encodes the colon, which a PURL does not.
const UNLIKE_URI_COMPONENT = /[!'()*]|%3A/g;

/** Percent-encodes text that has passed `requireUnicode`. */
export function encode(text: string): string {
  if (!NEEDS_ENCODING.test(text)) return text;
  return encodeURIComponent(text).replace(UNLIKE_URI_COMPONENT, (match) =>
    match === '%3A' ? ':' : `%${match.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Percent-decodes text once. Characters that should have been encoded stand for themselves. */
export function decode(component: PurlComponent, text: string): string {
  requireUnicode(component, text);
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    throw undecodable(component, text);
  }
}

/** Rejects text that has no UTF-8 form. */
export function requireUnicode(component: PurlComponent, text: string): void {
  if (text.isWellFormed()) return;
  const problem = `${quote(text)} holds half of a surrogate pair; only whole Unicode characters can be encoded`;
  throw violation(component, 'lone-surrogate', problem, CLAUSE);
}

function undecodable(component: PurlComponent, text: string): PurlError {
  if (BROKEN_TRIPLET.test(text)) {
    const problem = `${quote(text)} has a "%" without two hex digits after it; write a percent sign as "%25"`;
    return violation(component, 'percent-encoding', problem, CLAUSE);
  }
  const problem = `the escapes in ${quote(text)} are not UTF-8; encode each UTF-8 byte, as in "%C3%A9" for U+00E9`;
  return violation(component, 'utf8-encoding', problem, CLAUSE);
}
