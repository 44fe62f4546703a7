import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, readLines } from '@conformkit/core';
import { documentPurls } from './document.js';
import type { FoundPurl } from './found.js';

export type { FoundPurl } from './found.js';

type Notice = (message: string) => void;
type OnBroken = (error: InputError) => void;

const FORMATS = 'a list of PURLs, CycloneDX (JSON or XML) or SPDX (JSON, XML or tag-value)';
const DATA_FILE = /\.(?:json|jsonl|xml|spdx|cdx|txt|csv|tsv)$/i;
const NAMED_SKIPS = 3;

/** Nothing for a path that cannot be reached; reading it then says why. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new InputError(`cannot read the folder: ${(error as NodeJS.ErrnoException).code}`, {
      file: folder,
    });
  }
}

function* filesUnder(folder: string, visited = new Set<string>()): Iterable<string> {
  const real = realpathSync(folder);
  if (visited.has(real)) return;
  visited.add(real);
  for (const name of namesIn(folder)) {
    if (name === '.git' || name === 'node_modules') continue;
    const path = join(folder, name);
    const stats = statOf(path);
    if (stats?.isDirectory()) yield* filesUnder(path, visited);
    else if (!stats || stats.isFile()) yield path;
  }
}

function* folderPurls(folder: string, notice: Notice, onBroken: OnBroken): Iterable<FoundPurl> {
  const without: string[] = [];
  for (const file of filesUnder(folder)) {
    let hasPurls = false;
    try {
      for (const found of documentPurls(readLines(file), file, 'met')) {
        hasPurls = true;
        yield found;
      }
      if (!hasPurls) without.push(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A folder also holds files that were never meant for us, such as images.
      if (hasPurls || DATA_FILE.test(file)) onBroken(error);
      else without.push(file);
    }
  }
  if (without.length === 0) return;
  const more = without.length > NAMED_SKIPS ? ` and ${without.length - NAMED_SKIPS} more` : '';
  notice(`no PURLs found in ${without.slice(0, NAMED_SKIPS).join(', ')}${more}`);
}

function pathPurls(path: string, notice: Notice, onBroken: OnBroken): Iterable<FoundPurl> {
  const file = path === '-' ? '/dev/stdin' : path;
  if (statOf(file)?.isDirectory()) return folderPurls(file, notice, onBroken);
  return documentPurls(readLines(file), file, 'named');
}

/**
 * Every text that some files, pipes (`-` is standard input) and folders give as a PURL, valid or not, lazily and
 * with repeats. A file without PURLs gets a notice, and a broken file in a folder goes to `onBroken`. Throws
 * `InputError` for a broken file that was named, or if there are no PURLs at all.
 */
export function* readPurls(
  paths: readonly string[],
  notice: Notice,
  onBroken: OnBroken,
): Iterable<FoundPurl> {
  const without: string[] = [];
  for (const path of paths) {
    let hasPurls = false;
    for (const found of pathPurls(path, notice, onBroken)) {
      hasPurls = true;
      yield found;
    }
    if (!hasPurls) without.push(path);
  }
  if (without.length === 0) return;
  const problem = `no PURLs found in ${without.join(', ')}; expected ${FORMATS}`;
  if (without.length === paths.length) throw new InputError(problem);
  notice(problem);
}
