import type { Decimal } from './decimal.js';
import type { Located, Unsupported } from './problem.js';

/** Each limit, and what it counts. docs/ledger-library.md lists them. */
const LIMITS = {
  nesting: [200, 'levels of parentheses, signs and conditions in one expression'],
  operations: [1000, 'operations that each wait for the next, in one expression'],
  digits: [1000, "digits before or after a number's decimal mark"],
  includeDepth: [500, 'includes inside one another'],
  includeRepeats: [10_000, 'includes of the same file'],
  ledgerLine: [4095, 'bytes in a line of a Ledger journal, which ledger 3.3 cannot read either'],
  ledgerWord: [255, "bytes in a Ledger amount's commodity or number, which ledger 3.3 cannot read either"],
  aliasLength: [10_000, 'characters in the result of an alias'],
  automatedQuery: [1000, 'characters in the query of an automated transaction'],
  patternSeconds: [2, 'seconds for one match of a regular expression'],
} as const;

export type Limit = keyof typeof LIMITS;

/** Stops the reading. It says nothing about whether the input is valid. */
export class PastLimit {
  place?: Located;

  constructor(readonly message: string) {}
}

export const limitOf = (limit: Limit): number => LIMITS[limit][0];

export function pastLimit(limit: Limit): PastLimit {
  const [most, what] = LIMITS[limit];
  return new PastLimit(`This is past the reader's limit of ${most.toLocaleString('en-US')} ${what}`);
}

export function checkLimit(limit: Limit, count: number): void {
  if (count > limitOf(limit)) throw pastLimit(limit);
}

/** For a limit in bytes. A character of JavaScript's takes at most three. */
export function checkBytes(limit: Limit, text: string): void {
  if (3 * text.length > limitOf(limit)) checkLimit(limit, Buffer.byteLength(text));
}

const MOST_DIGITS = limitOf('digits');
const TOO_LONG = 10n ** BigInt(MOST_DIGITS);

/** The number, unless it has too many digits. */
export function limited(number: Decimal): Decimal {
  const { digits, places } = number;
  if (places >= 0 && places <= MOST_DIGITS && digits < TOO_LONG && digits > -TOO_LONG) return number;
  checkLimit('digits', Math.abs(places));
  checkLimit('digits', String(number.abs().digits).length - places);
  return number;
}

/** A limit that was reached, with its place unless it has one. Node's own limits count too. Any other error is thrown on. */
export function limitAt(error: unknown, place: Located): PastLimit {
  const limit =
    error instanceof RangeError ? new PastLimit(`This is past a limit of Node.js: ${error.message}`) : error;
  if (!(limit instanceof PastLimit)) throw error;
  limit.place ??= { file: place.file, line: place.line };
  return limit;
}

/** Why the reading of a ledger stopped. */
export function stoppedBy(error: unknown, file: string): Unsupported {
  const { place, message } = limitAt(error, { file, line: 1 });
  return { file, line: 1, ...place, message, pastLimit: true };
}
