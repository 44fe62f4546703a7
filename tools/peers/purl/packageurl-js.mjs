import { PackageURL } from 'packageurl-js';

export const name = 'packageurl-js';
export const version = '2.0.1';

export const parse = (text) => PackageURL.fromString(text);
export const build = (c) =>
  new PackageURL(c.type, c.namespace, c.name, c.version, c.qualifiers, c.subpath).toString();
export const roundtrip = (text) => parse(text).toString();

// The library does not export its error class, and refuses an empty string with a plain Error.
export const isRejection = (error) =>
  /^(Invalid purl: |A purl string argument is required)/.test(error.message);
