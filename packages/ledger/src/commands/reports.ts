import { statSync } from 'node:fs';
import {
  type CommandCall,
  type CommandOutcome,
  didYouMean,
  InputError,
  type Json,
  stringifyJson,
} from '@conformkit/core';
import { DIALECTS, type Dialect, dialectOf } from '../domain/dialects.js';
import { balancesJson, cellJson } from '../domain/json.js';
import type { Loaded } from '../domain/load.js';
import { type Summary, summarize } from '../domain/summary.js';
import { balances } from '../reference/balances.js';
import { loadBeancount } from '../reference/beancount/load.js';
import { QueryError } from '../reference/beancount/query/cells.js';
import { query } from '../reference/beancount/query/index.js';
import { PRECISIONS, type Precision } from '../reference/journal/entries.js';

function sourceOf({ args: [file = ''], options: { format } }: CommandCall): [Dialect, string] {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found) throw new InputError('cannot read: no such file', { file });
  if (found.isDirectory()) throw new InputError('cannot read: it is a folder, not a file', { file });
  const dialect = format === undefined ? dialectOf(file) : DIALECTS.find((name) => name === format);
  if (dialect) return [dialect, file];
  const valid = `--format takes ${DIALECTS.join(', ')}`;
  if (format === undefined)
    throw new InputError(`cannot tell the format from the file's extension; ${valid}`, { file });
  throw new InputError(`${valid}.${didYouMean(String(format), DIALECTS)}`);
}

function precisionOf({ options: { precision } }: CommandCall, format: Dialect): Precision | undefined {
  if (precision === undefined) return undefined;
  if (format !== 'hledger') throw new InputError('--precision is only for hledger journals');
  const known = PRECISIONS.find((name) => name === precision);
  if (known) return known;
  throw new InputError(
    `--precision takes ${PRECISIONS.join(' or ')}.${didYouMean(String(precision), PRECISIONS)}`,
  );
}

/** The errors as lines, in the order of the files. What is unsupported goes to standard error. */
function problemsOf(
  { errors, unsupported }: Pick<Loaded, 'errors' | 'unsupported'>,
  { notice }: CommandCall,
): string[] {
  for (const { file, line, message } of unsupported) notice(`${file}:${line}: unsupported: ${message}`);
  return errors
    .toSorted((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(({ file, line, phase, message }) => `${file}:${line}: ${phase} error: ${message}`);
}

/** Refuses a ledger that was only partly read, since its errors and balances could be wrong. */
function requireWhole(ledger: Pick<Loaded, 'errors' | 'unsupported'>, call: CommandCall): void {
  const [format, file] = sourceOf(call);
  if (ledger.unsupported.length === 0) return;
  const limit = ledger.unsupported.find(({ pastLimit }) => pastLimit);
  if (limit)
    throw new InputError(`cannot check this ledger. ${limit.message}`, {
      file: limit.file,
      line: limit.line,
    });
  if (format === 'beancount' && call.options.skipUnsupportedPlugins) return;
  problemsOf(ledger, call);
  throw new InputError(
    format === 'beancount'
      ? 'cannot check this ledger without the plugins listed above; to go on without them, add --skip-unsupported-plugins'
      : 'cannot check this journal, because it uses the unsupported features listed above',
    { file },
  );
}

function loadWhole(call: CommandCall): Summary {
  const [format, file] = sourceOf(call);
  const ledger = summarize(format, file, precisionOf(call, format));
  requireWhole(ledger, call);
  return ledger;
}

function table(rows: string[][]): string {
  const isNumeric = (column: number): boolean =>
    rows.slice(1).every((row) => /^(-?[\d.]+)?$/.test(row[column] ?? ''));
  const layout = (rows[0] ?? []).map((_, column) => ({
    right: isNumeric(column),
    width: rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  }));
  const line = (row: string[]): string =>
    layout
      .map(({ right, width }, column) => (row[column] ?? '')[right ? 'padStart' : 'padEnd'](width))
      .join('  ');
  return rows.map((row) => `${line(row).trimEnd()}\n`).join('');
}

/** Results are printed even for a ledger with errors, which then go to standard error. */
function withProblems(
  ledger: Pick<Loaded, 'errors' | 'unsupported'>,
  call: CommandCall,
  output: () => string,
): CommandOutcome {
  for (const problem of problemsOf(ledger, call)) call.notice(problem);
  return { output: output(), faulty: ledger.errors.length > 0 };
}

export function check(call: CommandCall): CommandOutcome {
  const [file] = call.args;
  const ledger = loadWhole(call);
  const problems = problemsOf(ledger, call);
  const count = problems.length === 1 ? '1 error' : `${problems.length || 'no'} errors`;
  const caveat = ledger.unsupported.length > 0 ? ', apart from what is unsupported' : '';
  const entries = `${ledger.count} ${ledger.count === 1 ? 'entry' : 'entries'}`;
  return {
    output: [...problems, `${file}: ${entries}, ${count}${caveat}\n`].join('\n'),
    faulty: problems.length > 0,
  };
}

export function balance(call: CommandCall): CommandOutcome {
  const ledger = loadWhole(call);
  return withProblems(ledger, call, () => {
    if (call.options.json) return `${stringifyJson(balancesJson(ledger), 2)}\n`;
    const rows = [...balances(ledger)].flatMap(([account, sums]) =>
      [...sums].map(([currency, sum]) => [account, String(sum), currency]),
    );
    // One space, not two, between a number and its currency.
    return table(rows).replace(/(\d) {2}(\S+|\S.*\S)$/gm, '$1 $2');
  });
}

function cellText(cell: Json): string {
  if (cell === null) return '';
  if (Array.isArray(cell)) return cell.join(', ');
  return typeof cell === 'object' ? stringifyJson(cell) : String(cell);
}

export function runQuery(call: CommandCall): CommandOutcome {
  const [format, file] = sourceOf(call);
  if (format !== 'beancount') throw new InputError('only Beancount ledgers can be queried', { file });
  const ledger = loadBeancount(file);
  requireWhole(ledger, call);
  try {
    const { columns, rows } = query(ledger, call.args[1] ?? '');
    const cells = rows.map((row) => row.map(cellJson));
    return withProblems(ledger, call, () => {
      if (call.options.json) return `${stringifyJson({ columns, rows: cells }, 2)}\n`;
      return table([columns, ...cells.map((row) => row.map(cellText))]);
    });
  } catch (error) {
    throw error instanceof QueryError ? new InputError(`in the query: ${error.message}`) : error;
  }
}
