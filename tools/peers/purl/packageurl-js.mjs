import { PackageURL } from 'packageurl-js';

export const name = 'packageurl-js';
export const version = '2.0.1';

/** @param {string} text */
export const parse = (text) => PackageURL.fromString(text);
/** @param {import('purl').Components} components */
export const build = ({ type, namespace, name, version, qualifiers, subpath }) =>
  new PackageURL(type, namespace, name, version, qualifiers, subpath).toString();
/** @param {string} text */
export const roundtrip = (text) => parse(text).toString();

// The library does not export its error class, and refuses an empty string with a plain Error.
/** @param {Error} error */
export const isRejection = (error) =>
  /^(Invalid purl: |A purl string argument is required)/.test(error.message);
