export { build } from './reference/build.js';
export { type PurlComponent, PurlError, type PurlRule } from './reference/error.js';
export type { PackageUrl, PackageUrlComponents } from './reference/package-url.js';
export { parse } from './reference/parse.js';
