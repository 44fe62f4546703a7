import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Conversion } from '../../domain/conversion.js';
import type { Dialect } from '../../domain/dialects.js';
import type { Beancount } from '../../reference/beancount/entries.js';
import { loadBeancount } from '../../reference/beancount/load.js';
import type { Journal } from '../../reference/journal/entries.js';
import { loadJournal } from '../../reference/journal/load.js';
import type { LedgerError } from '../../reference/problem.js';

export type Ledger = Beancount | Journal;

/** A ledger's text, changed before it is read. */
export type Edit = (text: string) => string;

export const isFailedAssertion = ({ message }: LedgerError): boolean =>
  /^Balance (assertion )?failed/.test(message);

/** A journal leaves out a transaction whose assertion fails, so its balances are known only without assertions. */
export const withoutAssertions: Edit = (text) =>
  text.replace(/^([ \t]+[^;\s][^;\n]*?(?: {2}|\t)[^;={\n]*\d(?:[^;={\n]|\{.*?\})*)=[^;\r\n]*/gm, '$1');

/** Versions of hledger differ in the precision for balancing, and a journal that suits either is valid. */
function load(format: Dialect, file: string, text?: string): Ledger {
  if (format === 'beancount') return loadBeancount(file, { text });
  const journal = loadJournal(file, { format, text });
  if (format === 'ledger' || journal.errors.length === 0) return journal;
  const newer = loadJournal(file, { format, text, precision: 'transaction' });
  return newer.errors.length === 0 ? newer : journal;
}

export function readText(format: Dialect, text: string): Ledger {
  const ledger = load(format, 'converted', text);
  // A text has no folder, so the documents that it names cannot be there.
  const errors = ledger.errors.filter(
    ({ message }) => !/^(File|The documents folder .*) does not exist/s.test(message),
  );
  return { ...ledger, errors };
}

export function readSource({ from, file, files }: Conversion, edit: Edit = (text) => text): Ledger {
  const names = Object.keys(files);
  if (names.length === 1) return readText(from, edit(files[file] ?? ''));
  const folder = mkdtempSync(join(tmpdir(), 'conformkit-'));
  try {
    for (const name of names) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), edit(files[name] ?? ''));
    }
    return load(from, join(folder, file));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
