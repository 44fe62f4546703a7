import { limitAt } from '../../limits.js';
import { quote } from '../../problem.js';
import type { Beancount } from '../entries.js';
import { type Cell, compareCells, isTrue, keyOf, QueryError } from './cells.js';
import { type Compiled, Compiler } from './compile.js';
import { functionsFor } from './functions.js';
import { type Expression, parseQuery, type Select } from './syntax.js';
import { ENTRIES, POSTINGS, type Row, runningBalance, type Table } from './tables.js';

export interface QueryResult {
  columns: string[];
  rows: Cell[][];
}

const OTHER_TABLES = [
  'transactions',
  'prices',
  'balances',
  'notes',
  'events',
  'documents',
  'accounts',
  'commodities',
];

function tableOf(from: Expression | undefined): Table | undefined {
  const name = from && 'column' in from ? from.column.replace('#', '') : '';
  if (OTHER_TABLES.includes(name)) throw new QueryError(`the table ${name} is not supported`, true);
  return [ENTRIES, POSTINGS].find((table) => table.name === name);
}

/** The expressions that a query computes: its targets, then those that only its other clauses name. */
class Plan {
  readonly names: string[];
  readonly columns: Compiled[] = [];
  readonly #indexByText = new Map<string, number>();

  constructor(
    private readonly compiler: Compiler,
    targets: NonNullable<Select['targets']>,
  ) {
    this.names = targets.map(({ name }) => name);
    for (const { expression } of targets) this.add(expression);
  }

  add(expression: Expression): number {
    const column = this.compiler.compile(expression);
    if (column.aggregates && column.readsRow)
      throw new QueryError('mixed aggregates and non-aggregates are not allowed');
    const text = JSON.stringify(expression);
    if (!this.#indexByText.has(text)) this.#indexByText.set(text, this.columns.length);
    return this.columns.push(column) - 1;
  }

  /** A clause names a column by its number, by its name, or by repeating it. */
  indexOf(expression: Expression, clause: string): number {
    if ('value' in expression && typeof expression.value === 'number') {
      if (expression.value < 1 || expression.value > this.names.length)
        throw new QueryError(`${clause} has no column ${expression.value}`);
      return expression.value - 1;
    }
    const named = 'column' in expression ? this.names.lastIndexOf(expression.column) : -1;
    if (named !== -1) return named;
    return this.#indexByText.get(JSON.stringify(expression)) ?? this.add(expression);
  }
}

/** The columns to group by, or `undefined` if the query has no groups. The default is all that are not aggregates. */
function groupingOf({ groupBy }: Select, plan: Plan): number[] | undefined {
  const plain = plan.columns.flatMap(({ aggregates }, index) => (aggregates ? [] : index));
  if (groupBy.length === 0) return plain.length < plan.columns.length ? plain : undefined;
  const keys = groupBy.map((expression) => plan.indexOf(expression, 'GROUP BY'));
  if (keys.some((index) => plan.columns[index]?.aggregates))
    throw new QueryError('GROUP BY cannot name an aggregate');
  const loose = plain.find((index) => !keys.includes(index));
  if (loose !== undefined)
    throw new QueryError(`${quote(plan.names[loose] ?? '')} must be an aggregate, or be covered by GROUP BY`);
  return keys;
}

function grouped<T>(items: readonly T[], key: (item: T) => Cell): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const text = keyOf(key(item));
    if (!groups.get(text)?.push(item)) groups.set(text, [item]);
  }
  return [...groups.values()];
}

function withoutDuplicates(rows: Cell[][]): Cell[][] {
  return grouped(rows, (cells) => cells).map(([first = []]) => first);
}

function run(ledger: Beancount, statement: string): QueryResult {
  const select = parseQuery(statement);
  const named = tableOf(select.from);
  const table = named ?? POSTINGS;
  const compiler = new Compiler(table, functionsFor(ledger));
  const conditions = [named ? undefined : select.from, select.where].flatMap((clause) =>
    clause ? compiler.compile(clause) : [],
  );
  if (conditions.some(({ aggregates }) => aggregates))
    throw new QueryError('aggregates are not allowed in FROM or WHERE');

  const plan = new Plan(
    compiler,
    select.targets ?? table.wildcard.map((name) => ({ name, expression: { column: name } })),
  );
  const keys = groupingOf(select, plan);
  const having = select.having && plan.add(select.having);
  if (having !== undefined && !plan.columns[having]?.aggregates)
    throw new QueryError('HAVING must be an aggregate expression');
  const order = select.orderBy.map(({ expression, descending }) => ({
    index: plan.indexOf(expression, 'ORDER BY'),
    sign: descending ? -1 : 1,
  }));
  if (!keys && plan.columns.some(({ aggregates }) => aggregates))
    throw new QueryError('ORDER BY has an aggregate, and the query has none');

  const rows = table
    .rows(ledger.entries)
    .filter((row) => conditions.every((condition) => isTrue(condition.run([row]))));
  // The balance runs in the order of the ledger, not group by group.
  if (keys && compiler.columnsRead.has('balance')) for (const row of rows) runningBalance(row);
  const groups: Row[][] = keys
    ? grouped(rows, (row) => keys.map((index) => plan.columns[index]?.run([row]) ?? null))
    : rows.map((row) => [row]);
  const results = groups
    .map((group) => plan.columns.map((column) => column.run(group)))
    .filter((cells) => having === undefined || isTrue(cells[having] ?? null))
    .sort((a, b) =>
      order.reduce(
        (decided, { index, sign }) => decided || sign * compareCells(a[index] ?? null, b[index] ?? null),
        0,
      ),
    )
    .map((cells) => cells.slice(0, plan.names.length));
  const distinct = select.distinct ? withoutDuplicates(results) : results;
  return { columns: plan.names, rows: distinct.slice(0, select.limit) };
}

/** Runs a BQL statement on a loaded ledger. Throws `QueryError`. */
export function query(ledger: Beancount, statement: string): QueryResult {
  try {
    return run(ledger, statement);
  } catch (error) {
    throw new QueryError(limitAt(error, { file: '', line: 1 }).message.replace(/^This/, 'this'), true);
  }
}
