import { realpathSync } from 'node:fs';
import { didYouMean, filesUnder, InputError, readText, type Sample } from '@conformkit/core';
import { DIALECTS, type Dialect, dialectOf, EXTENSIONS } from '../domain/dialects.js';
import { copyOf, includesOf, kindOf, textOf } from './copy.js';

/** The kit's options for `crosscheck`. */
export interface ReadOptions {
  format?: string[];
  query?: string[];
  queries?: string[];
}

const VALID_FORMATS = `--format takes ${DIALECTS.join(', ')}`;

function formatNamed(name: string | undefined): Dialect | undefined {
  const format = DIALECTS.find((dialect) => dialect === name);
  if (name !== undefined && !format) throw new InputError(`${VALID_FORMATS}.${didYouMean(name, DIALECTS)}`);
  return format;
}

/** One query to a line, unless some line ends in a semicolon: then that is what ends a query. */
function queriesIn(file: string): string[] {
  const text = readText(file)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*(--|#|;).*$/gm, '');
  const end = /;[ \t]*$/m;
  const queries = text.split(end.test(text) ? end : '\n').flatMap((query) => query.trim() || []);
  if (queries.length === 0) throw new InputError('it has no queries', { file });
  return queries;
}

/** Leaves out the files that another one includes. Of files that include each other, the first stays. */
function mainFiles(files: readonly string[]): string[] {
  const includes = new Map<string, string[]>();
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Map([[realpathSync(start), start]]);
    for (const file of reached.values()) {
      if (!includes.has(file)) includes.set(file, includesOf(file, textOf(file)));
      for (const next of includes.get(file) ?? []) reached.set(realpathSync(next), next);
    }
    return new Set(reached.keys());
  };
  const covered = new Set<string>();
  const mains = new Map<string, string>();
  for (const file of files) {
    const real = realpathSync(file);
    if (covered.has(real)) continue;
    for (const reached of reachedFrom(file)) {
      covered.add(reached);
      mains.delete(reached);
    }
    mains.set(real, file);
  }
  return [...mains.values()];
}

function ledgersIn(folder: string, format: Dialect | undefined, notice: (message: string) => void): string[] {
  const fits = (dialect: Dialect | undefined): boolean =>
    dialect !== undefined && (!format || (dialect === 'beancount') === (format === 'beancount'));
  const files = [...filesUnder(folder)].filter((file) => kindOf(file) && fits(dialectOf(file)));
  if (files.length === 0) {
    const extensions = DIALECTS.filter(fits).flatMap((dialect) => EXTENSIONS[dialect]);
    const advice = 'name other files one by one, with --format';
    throw new InputError(`it has no file that ends in ${extensions.join(', ')}; ${advice}`, { file: folder });
  }
  const mains = mainFiles(files);
  if (mains.length < files.length)
    notice(`${folder}: comparing ${mains.length} of its ${files.length} files; they include the others.`);
  return mains;
}

/** A sample for each ledger, and one for each query on each Beancount ledger. */
export function* read(
  paths: readonly string[],
  options: ReadOptions,
  notice: (message: string) => void,
): Iterable<Sample> {
  const given = formatNamed(options.format?.at(-1));
  const queries = new Set([...(options.query ?? []), ...(options.queries ?? []).flatMap(queriesIn)]);
  const found = paths.flatMap((path) => (kindOf(path) === 'folder' ? ledgersIn(path, given, notice) : path));
  const ledgers = [...new Set(found)].map((origin) => {
    const format = given ?? dialectOf(origin);
    if (format) return { origin, format };
    throw new InputError(`cannot tell the format from the file's extension; ${VALID_FORMATS}`, {
      file: origin,
    });
  });
  if (queries.size > 0 && ledgers.some(({ format }) => format !== 'beancount'))
    notice('Queries are run only on Beancount ledgers.');
  for (const { origin, format } of ledgers) {
    const { file, files } = copyOf(origin);
    yield { op: 'load', input: { format, file }, files, origin };
    if (format !== 'beancount') continue;
    for (const query of queries) yield { op: 'query', input: { format, file, query }, files, origin };
  }
}
