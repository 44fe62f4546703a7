import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { FileSet, filesUnder, readBytes } from '@conformkit/core';
import { besideFile, possiblyIncluded } from '../reference/source.js';
import { pathsIn, replacePaths } from './paths.js';

const slashed = (path: string): string => path.replaceAll(sep, '/');

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path, { bigint: true }).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A file as a case holds it, byte for byte. */
export function textOf(file: string): string {
  const files = new FileSet();
  files.add(file, readBytes(file));
  return Object.values(files.files()).join('');
}

/** The files that a file includes directly. */
export function includesOf(file: string, text: string): string[] {
  return pathsIn(text)
    .filter(({ kind }) => kind === 'include')
    .flatMap(({ path }) => possiblyIncluded(file, path))
    .filter((path) => kindOf(path) === 'file')
    .map((path) => resolve(path));
}

/** The files that stand for a document, or for a folder of them. */
function documentsAt(path: string): string[] {
  if (kindOf(path) !== 'folder') return kindOf(path) ? [path] : [];
  const dated = [...filesUnder(path)].filter(
    (file) => kindOf(file) && /[\\/]\d{4}-\d\d-\d\d[^\\/]*$/.test(file),
  );
  return [join(path, '.keep'), ...dated];
}

/** A path that leads to the same place in a copy: not absolute, and not by way of other folders. */
function portable(file: string, path: string): string {
  const isDirect = !isAbsolute(path) && !path.startsWith('~/') && !/[^./]\/\.\.(\/|$)/.test(path);
  return isDirect ? path : slashed(relative(dirname(file), besideFile(file, path))) || '.';
}

function commonFolder(folders: readonly string[]): string {
  let [root = ''] = folders;
  for (const folder of folders)
    while (relative(root, folder).split(sep)[0] === '..' && root !== dirname(root)) root = dirname(root);
  return root;
}

/** A ledger with all that it names, as files that behave the same in any folder. Documents are left empty. */
export function copyOf(main: string): { file: string; files: Record<string, string> } {
  const texts = new Map<string, string>();
  const documents: string[] = [];
  const folders: string[] = [];
  const ledgers = new Set([resolve(main)]);
  for (const file of ledgers) {
    const text = textOf(file);
    for (const included of includesOf(file, text)) ledgers.add(included);
    const copy = replacePaths(text, ({ kind, path }) => {
      if (kind === 'document') documents.push(...documentsAt(besideFile(file, path)));
      const inCopy = portable(file, path);
      // The copy starts high enough for the path to stay inside it, even if it leads nowhere.
      folders.push(resolve(dirname(file), /^(?:\.\.?(?:\/|$))*/.exec(inCopy)?.[0] ?? ''));
      return inCopy;
    });
    texts.set(file, copy);
  }
  for (const path of documents) if (!texts.has(path)) texts.set(path, '');
  const root = commonFolder([...[...texts.keys()].map(dirname), ...folders]);
  const nameOf = (path: string): string => slashed(relative(root, path));
  return {
    file: nameOf(resolve(main)),
    files: Object.fromEntries([...texts].map(([path, text]) => [nameOf(path), text])),
  };
}
