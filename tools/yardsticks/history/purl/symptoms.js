// Reads a failure, to tell one bug from the others that the same release fixed.

/** @import { Result } from '../../../../packages/core/src/model/report.js' */

/**
 * A string as it is, and anything else as JSON.
 * @param {unknown} value
 */
export const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value ?? null));

/**
 * One component of a parsed PURL, or '' if there is none.
 * @param {unknown} parsed
 * @param {string} component
 */
export const partOf = (parsed, component) => textOf(Object(parsed)[component] ?? '');

/**
 * Whether a valid input was refused with this message.
 * @param {Result} result
 * @param {string} words
 */
export const isRefused = ({ rejects, rejection, message }, words) =>
  !rejects && `${rejection} ${message}`.includes(words);

/**
 * Whether a PURL of this type came out with capitals in a name or namespace that should have none.
 * @param {Result} result
 * @param {string} type
 */
export function keepsCapitals({ actual, expected }, type) {
  /** @param {unknown} purl */
  const pathOf = (purl) => {
    if (typeof purl === 'string') return purl.replace(/^pkg:|[@?#].*/gs, '');
    return ['type', 'namespace', 'name'].map((component) => partOf(purl, component)).join('/');
  };
  const [got, want] = [pathOf(actual), pathOf(expected)];
  return want.startsWith(`${type}/`) && got !== want && got.toLowerCase() === want.toLowerCase();
}
