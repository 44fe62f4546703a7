// Writes a SELECT whose rows, and their order, the language decides.
import { type Cell, keyOf } from '../../reference/beancount/query/cells.js';
import { textOf } from './expression.js';
import { isAggregate, isSortable } from './grammar.js';
import type { Column, Statement } from './statement.js';

/** A query's clauses, and what is notable in them beyond their words. */
export interface Written {
  clauses: (string | false | undefined)[];
  traits: Record<string, boolean>;
  /** The names of the columns, if the query gives them all. */
  names?: string[];
}

const text = ({ expression }: Column): string => textOf(expression);
/** After BY, beanquery takes any leading digits for the number of a column. */
const repeated = (column: Column): string => text(column).replace(/^\d.*/, '($&)');
const aggregates = ({ expression }: Column): boolean => isAggregate(expression);
const sortable = ({ expression }: Column): boolean => isSortable(expression);

export function filtersOf({ table, from, where }: Statement): Written['clauses'] {
  const source = from ? textOf(from) : table;
  return [source && `FROM ${source}`, where && `WHERE ${textOf(where)}`];
}

/** Without repeats, and without those that cannot be a key where one is needed. */
function columnsOf({ columns, hasGroupBy }: Statement): Column[] {
  const isGrouped = hasGroupBy || columns.some(aggregates);
  const fit = columns.filter((column) => !isGrouped || aggregates(column) || sortable(column));
  const unique = [...new Map(fit.map((column) => [text(column), column])).values()];
  return unique.every(({ isHidden }) => isHidden)
    ? unique.map((column) => ({ ...column, isHidden: false }))
    : unique;
}

/** The wanted sort keys, with as many more as it takes to leave no tie between rows that differ. None, if all fail. */
function decidingKeys(candidates: Column[], shown: Column[], rows: Map<Column, Cell>[]): Column[] {
  const wanted = candidates
    .filter(({ rank }) => rank !== undefined)
    .sort((a, b) => Number(a.rank) - Number(b.rank));
  if (wanted.length === 0) return [];
  const keys = [...new Set([...wanted, ...candidates])];
  const variety = (columns: Column[]): number =>
    new Set(rows.map((row) => keyOf(columns.map((column) => row.get(column) ?? null)))).size;
  for (let count = wanted.length; count <= keys.length; count++) {
    const first = keys.slice(0, count);
    if (variety(first) === variety([...first, ...shown])) return first;
  }
  return [];
}

/** `undefined` if no such query has a result that the language decides. `run` gives the rows of a query. */
export function writeSelect(
  statement: Statement,
  run: (clauses: Written['clauses']) => Cell[][],
): Written | undefined {
  const columns = columnsOf(statement);
  const shown = columns.filter(({ isHidden }) => !isHidden);
  const isGrouped = Boolean(statement.hasGroupBy) || shown.some(aggregates);
  const groupKeys = isGrouped ? columns.filter((column) => !aggregates(column)) : [];
  const hasGroupBy =
    groupKeys.length > 0 && (statement.hasGroupBy || groupKeys.some(({ isHidden }) => isHidden));
  const having = hasGroupBy && statement.having && `HAVING ${textOf(statement.having)}`;
  const isDistinct = statement.isDistinct && shown.every(sortable);
  const usable = columns.filter((column) => isGrouped || !aggregates(column));
  if (shown.length === 0) return undefined;

  const filters = filtersOf(statement);
  const grouping = (name: (column: Column) => string) => [
    hasGroupBy && `GROUP BY ${groupKeys.map(name).join(', ')}`,
    having,
  ];
  const rows = run([`SELECT ${usable.map(text).join(', ')}`, ...filters, ...grouping(text)]).map(
    (cells) => new Map(usable.map((column, index) => [column, cells[index] ?? null])),
  );
  // SQL gives one row for the aggregates of nothing, and beanquery none.
  if (isGrouped && groupKeys.length === 0 && rows.length === 0) return undefined;

  const sortKeys = decidingKeys((isDistinct ? shown : usable).filter(sortable), shown, rows);
  const alias = (column: Column): string | undefined =>
    column.naming === 'alias' && !column.isHidden ? `c${shown.indexOf(column) + 1}` : undefined;
  const isNumbered = (column: Column): boolean => column.naming === 'number' && !column.isHidden;
  const name = (column: Column): string =>
    isNumbered(column) ? String(shown.indexOf(column) + 1) : (alias(column) ?? repeated(column));
  const isWrapped = statement.spellings.includes('extra-parentheses');
  const target = (column: Column): string => (isWrapped ? `(${text(column)})` : text(column));
  const targets = shown.map((column) => [target(column), alias(column)].filter(Boolean).join(' AS '));
  const order = sortKeys.map((column) => [name(column), column.direction].join(' ').trim());
  // Rows that are not sorted come in the order of the ledger, but groups in none.
  const hasLimit = statement.limit !== undefined && (sortKeys.length > 0 || !isGrouped);
  const named = [...sortKeys, ...(hasGroupBy ? groupKeys : [])];
  const names = shown.map((column) => alias(column) ?? target(column));
  const hasNull = (column: Column): boolean => rows.some((row) => row.get(column) === null);
  return {
    clauses: [
      ['SELECT', isDistinct && 'DISTINCT', targets.join(', ')]
        .filter(Boolean)
        .join(' ')
        .replace(/^SELECT DISTINCT \(/, 'SELECT DISTINCT('),
      ...filters,
      ...grouping(name),
      order.length > 0 && `ORDER BY ${order.join(', ')}`,
      hasLimit && `LIMIT ${statement.limit}`,
    ],
    traits: {
      'several-sort-keys': sortKeys.length > 1,
      'several-group-keys': groupKeys.length > 1,
      'key-by-number': named.some(isNumbered),
      'hidden-key': named.some(({ isHidden }) => isHidden),
      'null-key': [...sortKeys, ...groupKeys].some(hasNull),
    },
    names: names.every((each) => /^\w+$/.test(each)) ? names : undefined,
  };
}
