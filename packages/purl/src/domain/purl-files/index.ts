import { filesUnder, InputError, isFolder, readLines } from '@conformkit/core';
import { documentPurls } from './document.js';
import type { FoundPurl } from './found.js';

export type { FoundPurl } from './found.js';

type Notice = (message: string) => void;
type OnBroken = (error: InputError) => void;

const FORMATS = 'a list of PURLs, CycloneDX (JSON or XML) or SPDX (JSON, XML or tag-value)';
const DATA_FILE = /\.(?:json|jsonl|xml|spdx|cdx|txt|csv|tsv)$/i;
const NAMED_SKIPS = 3;

function* folderPurls(folder: string, notice: Notice, onBroken: OnBroken): Iterable<FoundPurl> {
  const without: string[] = [];
  for (const file of filesUnder(folder, { hidden: true })) {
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
  if (isFolder(file)) return folderPurls(file, notice, onBroken);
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
