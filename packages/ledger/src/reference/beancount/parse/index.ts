import { resolve } from 'node:path';
import { stoppedBy } from '../../limits.js';
import { errorAt, type LedgerError, quote } from '../../problem.js';
import { includedFiles, readSource } from '../../source.js';
import { type Beancount, inLedgerOrder, type ParsedPosting } from '../entries.js';
import { defaultOptions } from '../options.js';
import { parseFile } from './file.js';
import type { Finish } from './transaction.js';

function parseAll<P>(finish: Finish<P>, file: string, text?: string): Beancount<P> {
  const errors: LedgerError[] = [];
  const main = parseFile(text ?? readSource(file, errors), file, errors, finish);
  const files = [main];
  const seen = new Set([resolve(file)]);
  for (const { includes } of files) {
    for (const include of includes) {
      const paths = includedFiles(include.file, include.pattern);
      if (paths.length === 0)
        errors.push(
          errorAt(include, 'parse', `The include ${quote(include.pattern)} does not match any files`),
        );
      for (const path of paths) {
        if (seen.has(resolve(path)))
          errors.push(
            errorAt(include, 'parse', `Duplicate filename: ${path} is included twice, or in a cycle`),
          );
        else files.push(parseFile(readSource(path, errors), path, errors, finish));
        seen.add(resolve(path));
      }
    }
  }
  const entries = files.length === 1 ? main.entries : files.flatMap((parsed) => parsed.entries);
  return {
    format: 'beancount',
    entries: inLedgerOrder(entries),
    options: main.options,
    errors,
    unsupported: [],
  };
}

/** Parses a ledger, and hands each transaction's postings to `finish` as soon as they are read. */
export function parseWith<P>(finish: Finish<P>, file: string, text?: string): Beancount<P> {
  try {
    return parseAll(finish, file, text);
  } catch (error) {
    const unsupported = [stoppedBy(error, file)];
    return { format: 'beancount', entries: [], options: defaultOptions(), errors: [], unsupported };
  }
}

/** Parses a ledger and all that it includes. With `text`, the main file is not read from disk. */
export function parseBeancount(file: string, { text }: { text?: string } = {}): Beancount<ParsedPosting> {
  return parseWith((postings) => postings, file, text);
}
