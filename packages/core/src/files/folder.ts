import { type BigIntStats, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onFile } from './system-error.js';

const NEVER_ENTERED = ['.git', 'node_modules'];

function statOf(path: string): BigIntStats | undefined {
  try {
    // Without `bigint`, looking at a pipe makes Node stop following links when it next loads a module.
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** False too for a path that cannot be reached; reading it then says why. */
export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() === true;
}

/**
 * The files in a folder and below, in order of name. A linked folder is entered once, and a broken link is listed.
 * Names that start with a dot are left out, unless `hidden` is set. Throws `InputError` for an unreadable folder.
 */
export function filesUnder(root: string, { hidden = false } = {}): Iterable<string> {
  const visited = new Set<string>();
  function* walk(folder: string): Iterable<string> {
    const real = onFile(folder, 'read', () => realpathSync(folder));
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of onFile(folder, 'read', () => readdirSync(folder)).sort()) {
      if (NEVER_ENTERED.includes(name) || (name.startsWith('.') && !hidden)) continue;
      const path = join(folder, name);
      const stats = statOf(path);
      if (stats?.isDirectory()) yield* walk(path);
      else if (!stats || stats.isFile()) yield path;
    }
  }
  return walk(root);
}
