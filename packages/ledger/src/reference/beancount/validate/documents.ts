import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isoDate } from '../../dates.js';
import { DirectiveError, errorAt, type LedgerError } from '../../problem.js';
import { besideFile } from '../../source.js';
import { accountsOf, type Entry, inLedgerOrder, NO_META, NONE } from '../entries.js';
import type { Options } from '../options.js';

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Adds a document for each dated file in the folders of the `documents` option, whose subfolders are accounts. */
export function withFoundDocuments(
  entries: Entry[],
  { documentFolders }: Options,
  errors: LedgerError[],
): Entry[] {
  if (documentFolders.length === 0) return entries;
  const accounts = new Set(entries.flatMap(accountsOf));
  const found: Entry[] = [];
  for (const option of documentFolders) {
    const root = besideFile(option.file, option.path);
    if (!isFolder(root))
      errors.push(errorAt(option, 'validate', `The documents folder ${root} does not exist`));
    for (const account of accounts) {
      const folder = join(root, ...account.split(':'));
      for (const name of isFolder(folder) ? readdirSync(folder).sort() : []) {
        const [, year, month, day] = (/^(\d{4})-(\d\d)-(\d\d)./.exec(name) ?? []).map(Number);
        if (year === undefined || isFolder(join(folder, name))) continue;
        try {
          const date = isoDate(year, month ?? 0, day ?? 0);
          found.push({
            type: 'document',
            file: option.file,
            line: option.line,
            date,
            meta: NO_META,
            account,
            path: join(folder, name),
            tags: NONE,
            links: NONE,
          });
        } catch (error) {
          if (!(error instanceof DirectiveError)) throw error;
          errors.push(errorAt(option, 'validate', `${error.message}, in the name of ${join(folder, name)}`));
        }
      }
    }
  }
  return inLedgerOrder([...entries, ...found]);
}

export function checkDocuments(entries: readonly Entry[], errors: LedgerError[]): void {
  for (const entry of entries) {
    if (entry.type === 'document' && !existsSync(entry.path))
      errors.push(errorAt(entry, 'validate', `File does not exist: ${entry.path}`));
  }
}
