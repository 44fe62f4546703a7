// Runs the conformkit command of a built checkout.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** @import { Report } from '../../packages/core/src/model/report.js' */

export const ROOT = resolve(import.meta.dirname, '../..');

/** A folder that is removed when the process ends. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'conformkit-yardstick-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/**
 * Throws unless the command reached a verdict.
 * @param {string[]} args
 * @param {string} checkout
 */
export function conformkit(args, checkout = ROOT) {
  const command = join(checkout, 'packages/conformkit/bin/conformkit.js');
  const { status, stderr } = spawnSync(process.execPath, [command, ...args], {
    cwd: ROOT,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`conformkit ${args.join(' ')} failed:\n${stderr}`);
}

/**
 * @param {string[]} args
 * @param {string} [checkout]
 * @returns {Report}
 */
export function reportOf(args, checkout) {
  const file = join(SCRATCH, 'report.json');
  rmSync(file, { force: true });
  conformkit([...args, '--reporter', 'json', '--out', file], checkout);
  return JSON.parse(readFileSync(file, 'utf8'));
}
