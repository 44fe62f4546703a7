import { PURL } from 'purl';

export const name = 'purl';
export const version = '2.1.0';

/** @param {string} text */
export function parse(text) {
  const { type, namespace, name, version, qualifiers, subpath } = new PURL(text);
  return { type, namespace, name, version, qualifiers, subpath };
}
/** @param {import('purl').Components} components */
export const build = (components) => String(new PURL(components));
/** @param {string} text */
export const roundtrip = (text) => String(new PURL(text));

// The library throws a TypeError of its own, and leaves malformed escapes to decodeURIComponent.
/** @param {unknown} error */
export const isRejection = (error) =>
  error instanceof URIError || (error instanceof TypeError && /^(Invalid PURL|PURL )/.test(error.message));
