import { hash } from 'node:crypto';
import { encode } from '../../packages/cache-digest/dist/index.js';
import { peer, race } from './measure.js';

/** @import { Row } from './measure.js' */

// The trip through JSON makes each URI a flat string, as if read from a file.
/** @type {string[]} */
const uris = JSON.parse(
  JSON.stringify(
    Array.from({ length: 100_000 }, (_, n) => `https://example.com/assets/${n % 97}/file-${n}.js`),
  ),
);
const source = { pbits: 7, uris };

/** @returns {Promise<Row[]>} */
export async function againstHashing() {
  const { ours, bare } = await race(31, {
    ours: () => encode(source),
    // Node's quickest way to a SHA-256; asking for a buffer takes over twice as long.
    bare() {
      for (const uri of uris) hash('sha256', uri, 'binary');
    },
  });
  return [
    {
      name: 'encode time ÷ SHA-256 alone, 100,000 URIs',
      ratio: ours / bare,
      atMost: 1.5,
      ours,
      theirs: bare,
    },
  ];
}

/** @returns {Promise<Row[]>} */
export async function againstPeer() {
  peer('node_modules/cache-digest-immutable');
  const immutable = await import('../peers/cache-digest/cache-digest-immutable.mjs');
  if (Buffer.from(encode(source)).toString('hex') !== (await immutable.encode(source))) {
    throw new Error('the two encoders give different digests');
  }
  const { ours, theirs } = await race(3, {
    ours: () => encode(source),
    theirs: () => immutable.encode(source),
  });
  return [{ name: 'encode rate ÷ cache-digest-immutable', ratio: theirs / ours, atLeast: 5, ours, theirs }];
}
