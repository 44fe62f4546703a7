// Makes two implementations that differ by one bug.
import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { ROOT, SCRATCH } from './conformkit.js';

/**
 * The conformkit options that select an implementation with a bug, and one without it.
 * @typedef {{ broken: string[], sound: string[] }} Pair
 */

/**
 * Replaces text that occurs exactly once in a source file.
 * @typedef {{ file: string, from: string, to: string }} Edit
 */

/** @param {unknown} value */
const nameOf = (value) => hash('sha256', JSON.stringify(value)).slice(0, 12);

/**
 * @param {string} text
 * @param {Edit} edit
 */
function edited(text, { file, from, to }) {
  const parts = text.split(from);
  if (parts.length !== 2) throw new Error(`${file} has ${parts.length - 1} places with: ${from}`);
  return parts.join(to);
}

const REFERENCE_MODULE = `
import { reference } from './reference-adapter.js';
export default { ...reference.operations, isRejection: reference.isRejection, describe: () => ({ name: 'planted', version: '0', ...reference.description }) };`;

/**
 * @param {string} kit
 * @param {Edit[]} edits
 */
export async function referenceWith(kit, edits) {
  const source = join(ROOT, 'packages', kit, 'src');
  // Beside dist, so that it finds the kit's data and dependencies.
  const outfile = join(source, '../.reports', `planted-${nameOf(edits)}.mjs`);
  const unused = new Set(edits);
  /** @param {{ path: string }} loaded */
  const load = ({ path }) => {
    const own = edits.filter(({ file }) => file === relative(source, path));
    for (const edit of own) unused.delete(edit);
    return { contents: own.reduce(edited, readFileSync(path, 'utf8')), loader: /** @type {const} */ ('ts') };
  };
  await build({
    stdin: { contents: REFERENCE_MODULE, resolveDir: source },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outfile,
    plugins: [{ name: 'edits', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, load) }],
  });
  for (const { file } of unused) throw new Error(`the ${kit} reference has no file ${file}`);
  return ['--module', outfile];
}

/**
 * Plants a bug in a kit's reference. Files are named from the kit's src folder.
 * @param {string} kit
 * @param {Edit[]} edits
 * @returns {(() => Promise<Pair>) & { edits: Edit[] }}
 */
export function inReference(kit, edits) {
  const pair = async () => ({ broken: await referenceWith(kit, edits), sound: await referenceWith(kit, []) });
  return Object.assign(pair, { edits });
}

/**
 * Plants a bug in an installed Python peer, which is left unchanged on disk. Files are named from site-packages.
 * @param {string} driver Its path from tools/peers.
 * @param {Edit[]} edits
 * @returns {() => Promise<Pair>}
 */
export const inPythonPeer = (driver, edits) => async () => {
  const python = 'tools/peers/.installed/python/bin/python';
  const file = join(SCRATCH, `${nameOf(edits)}.json`);
  writeFileSync(file, JSON.stringify(edits));
  return {
    broken: ['--driver', `${python} tools/yardsticks/edited.py '${file}' tools/peers/${driver}`],
    sound: ['--driver', `${python} tools/peers/${driver}`],
  };
};
