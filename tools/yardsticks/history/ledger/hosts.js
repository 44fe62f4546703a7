// The implementations in which ledger bugs are reproduced.
import { inReference } from '../../plant.js';
import { npmReleases } from '../../releases.js';

export const rustledger = npmReleases('@rustledger/wasm', 'ledger/rustledger.mjs');

/**
 * @param {[file: string, from: string, to: string][]} edits Files are named from the reference's folder.
 */
export const planted = (...edits) =>
  inReference(
    'ledger',
    edits.map(([file, from, to]) => ({ file: `reference/${file}`, from, to })),
  );
