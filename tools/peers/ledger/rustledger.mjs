// A conformkit module for @rustledger/wasm.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { initSync, Ledger, ParsedLedger, version } from '@rustledger/wasm';

/** @import { Cell, Compound, LedgerError } from '@rustledger/wasm' */

initSync({
  module: readFileSync(new URL('rustledger_wasm_bg.wasm', import.meta.resolve('@rustledger/wasm'))),
});

/**
 * The files that an include may name. For a glob, these are all files below its fixed part.
 * @param {string} path
 */
function candidates(path) {
  const fixed = path.replace(/[^\\/]*[*?[].*/s, '');
  if (!existsSync(fixed)) return [];
  if (statSync(fixed).isFile()) return [fixed];
  if (fixed === path) return [];
  return readdirSync(fixed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/**
 * The library has no file system, so it is given the included files too, named from a folder that holds them all.
 * @template T
 * @param {string} file
 * @param {(ledger: Ledger, folder: string) => T} use
 */
function withLedger(file, use) {
  const paths = new Set([resolve(file)]);
  let folder = dirname(resolve(file));
  for (const path of paths) {
    while (relative(folder, path).startsWith(`..${sep}`)) folder = dirname(folder);
    for (const [, name = ''] of readFileSync(path, 'utf8').matchAll(/^\s*include\s*"([^"]*)"/gm))
      for (const included of candidates(resolve(dirname(path), name))) paths.add(included);
  }
  const files = [...paths].map((path) => [relative(folder, path), readFileSync(path, 'utf8')]);
  const ledger = Ledger.fromFiles(Object.fromEntries(files), relative(folder, file));
  try {
    return use(ledger, folder);
  } finally {
    ledger.free();
  }
}

/** @param {LedgerError} error */
const isError = ({ severity }) => severity === 'error';
/** @param {string} reason */
const unsupported = (reason) => Object.assign(new Error(reason), { unsupported: true });

/**
 * For a file that does not parse, `Ledger` gives only its name. This adds the details from `ParsedLedger`.
 * @param {LedgerError} error
 * @param {string} folder
 */
function explained(error, folder) {
  const name = /^parse errors in (.+)$/.exec(error.message)?.[1];
  if (!name) return [error];
  const parsed = new ParsedLedger(readFileSync(join(folder, name), 'utf8'));
  const details = parsed.getParseErrors().filter(isError);
  parsed.free();
  return [error, ...details];
}

/**
 * @param {Cell} value
 * @returns {value is Compound}
 */
const isCompound = (value) => value !== null && typeof value === 'object' && !Array.isArray(value);

/**
 * Whether these rows lack costs that they should show: the library returns inventories without them.
 * @param {Ledger} ledger
 * @param {Cell[][]} rows
 */
function losesCosts(ledger, rows) {
  const currencies = rows
    .flat()
    .filter(isCompound)
    .flatMap(({ positions = [] }) => positions.map(({ units }) => units.currency));
  const postings = ledger.query('SELECT currency, cost_number').rows;
  return postings.some(([currency, cost]) => cost !== null && currencies.includes(String(currency)));
}

/**
 * Converts a query cell to the kit's form, in which amounts and positions are text.
 * @param {Cell} value
 * @returns {Cell}
 */
function cell(value) {
  if (value === null || typeof value !== 'object') return value ?? null;
  if (Array.isArray(value)) return value.map(cell);
  if (value.positions) return value.positions.map(cell);
  if (value.currency) return `${value.number} ${value.currency}`;
  if (!value.units) return JSON.stringify(value);
  if (!value.cost) return cell(value.units);
  const { date, label } = value.cost;
  const cost = [cell(value.cost), date, label && `"${label}"`].filter(Boolean).join(', ');
  return `${cell(value.units)} {${cost}}`;
}

/** @param {Ledger} ledger */
function balances(ledger) {
  const { rows, errors } = ledger.query('SELECT account, currency, sum(number) GROUP BY account, currency');
  if (errors.some(isError)) return undefined;
  /** @type {Record<string, Record<string, string>>} */
  const own = {};
  for (const [account, currency, number] of rows) {
    if (currency === null) continue;
    const name = String(account);
    own[name] = { ...own[name], [String(currency)]: String(number) };
  }
  return own;
}

/**
 * The booked postings, summed by lot.
 * @param {Ledger} ledger
 */
function lots(ledger) {
  const lot = 'account, currency, cost_number, cost_currency, cost_date, cost_label';
  const { rows, errors } = ledger.query(`SELECT ${lot}, sum(number) GROUP BY ${lot}`);
  if (errors.some(isError)) return undefined;
  /** @type {Record<string, object[]>} */
  const held = {};
  for (const [account, commodity, number, currency, date, label, units] of rows) {
    if (number === null || Number(units) === 0) continue;
    const name = String(account);
    held[name] ??= [];
    held[name].push({ units, commodity, cost: { number, currency }, date, ...(label && { label }) });
  }
  return held;
}

class QueryError extends Error {}

/**
 * Anything else that is thrown, such as the trap of a Rust panic, is a crash.
 * @param {unknown} error
 */
export const isRejection = (error) => error instanceof QueryError;

export const describe = () => ({ name: '@rustledger/wasm', version: version(), formats: ['beancount'] });

/** @param {{ file: string }} input */
export const load = ({ file }) =>
  withLedger(file, (ledger, folder) => {
    const errors = ledger.getErrors().filter(isError);
    if (errors.some(({ code }) => code === 'E8001'))
      throw unsupported('the wasm build has no file system in which to find a document');
    const expanded = ledger.expandPads();
    const directives = [...expanded.directives, ...expanded.padding_transactions];
    const own = balances(ledger);
    const held = lots(ledger);
    const named = directives.flatMap(
      (entry) => entry.postings?.map(({ account }) => account) ?? entry.account ?? [],
    );
    return {
      errors: errors
        .flatMap((error) => explained(error, folder))
        .map(({ phase, message }) => ({ phase: phase === 'parse' ? 'parse' : 'validate', message })),
      directives: directives.length,
      accounts: [...new Set(named)],
      ...(own && { balances: own }),
      ...(held && { lots: held }),
    };
  });

/** @param {{ file: string, query: string }} input */
export const query = ({ file, query }) =>
  withLedger(file, (ledger) => {
    const { columns, rows, errors } = ledger.query(query);
    const failure = errors.find(isError);
    if (failure) throw new QueryError(failure.message);
    if (losesCosts(ledger, rows)) throw unsupported('the wasm build gives an inventory without its costs');
    return { columns, rows: rows.map((row) => row.map(cell)) };
  });
