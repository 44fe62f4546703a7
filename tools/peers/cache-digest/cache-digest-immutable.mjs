import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';

export const name = 'cache-digest-immutable';
export const version = '1.0.1';

// The package is a set of service-worker scripts, which export nothing and declare globals.
for (const script of ['BitCoder', 'computeHashValue', 'computeDigestValue']) {
  const filename = createRequire(import.meta.url).resolve(`${name}/src/${script}.js`);
  runInThisContext(readFileSync(filename, 'utf8'), { filename });
}

/** @param {{ pbits: number, uris: string[], etags?: (string | null)[] }} input */
export async function encode({ pbits, uris, etags }) {
  if (etags?.some((etag) => etag !== null)) {
    throw Object.assign(new Error('the library says that it does not support ETags'), { unsupported: true });
  }
  /** @type {[string, null][]} */
  const tuples = uris.map((uri) => [uri, null]);
  return Buffer.from(await globalThis.computeDigestValue(Boolean(etags), tuples, 2 ** pbits)).toString('hex');
}

// The library rejects input with a plain Error. A subclass, such as TypeError, comes from a bug.
/** @param {Error} error */
export const isRejection = (error) => error.constructor === Error;
