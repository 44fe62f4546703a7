import { shorter } from './book.js';
import type { Chance } from './chance.js';
import {
  descendantsOf,
  drawExpression,
  type Expression,
  simplerExpressions,
  simplest,
} from './expression.js';
import { AGGREGATE_TYPES, isColumn, ROW_TYPES, SCALAR_TYPES, type Type } from './grammar.js';

export interface Column {
  expression: Expression;
  /** Only in GROUP BY or ORDER BY. */
  isHidden?: boolean;
  /** How those clauses name it, if not by repeating it. */
  naming?: 'number' | 'alias';
  /** Its place among the sort keys, if it is one. */
  rank?: number;
  direction?: 'ASC' | 'DESC';
}

export const SPELLINGS = [
  'lower-case-keywords',
  'upper-case-functions',
  'double-quotes',
  'semicolon',
  'several-lines',
  'few-spaces',
  'extra-parentheses',
] as const;

/** The wishes for a query. Those that do not fit the rest are left out when it is written. */
export interface Statement {
  kind: 'SELECT' | 'SELECT *' | 'BALANCES' | 'JOURNAL';
  columns: Column[];
  table?: 'postings' | 'entries';
  from?: Expression;
  where?: Expression;
  having?: Expression;
  /** Without it, a query with aggregates groups by its other columns. */
  hasGroupBy?: boolean;
  isDistinct?: boolean;
  limit?: number;
  at?: 'units' | 'cost';
  /** JOURNAL's pattern. */
  account?: Expression;
  spellings: (typeof SPELLINGS)[number][];
}

function drawSelect(chance: Chance): Omit<Statement, 'spellings'> {
  const isSorted = chance.percent(55);
  const expression = (type: Type): Expression => drawExpression(chance, type, chance.pick([0, 0, 1, 1, 2]));
  const columns = (min: number, max: number, types: readonly Type[]): Column[] =>
    chance.list(min, max, () => ({
      expression: expression(chance.pick(types)),
      isHidden: chance.percent(12),
      naming: chance.pick([undefined, 'number', 'alias']),
      rank: chance.maybe(isSorted ? 55 : 0, () => chance.between(0, 9)),
      direction: chance.pick([undefined, 'ASC', 'DESC', 'DESC']),
    }));
  const select = {
    kind: 'SELECT',
    table: chance.maybe(15, () => 'postings' as const),
    from: chance.maybe(25, () => expression('entryFilter')),
    where: chance.maybe(60, () => expression('filter')),
    limit: chance.maybe(25, () => chance.pick([0, 1, 1, 2, 3, 4, 5, 100])),
    isDistinct: chance.percent(10),
  } as const;
  const shape = chance.between(0, 99);
  if (shape < 3) return { ...select, kind: 'SELECT *', columns: [] };
  if (shape < 9) {
    const where = chance.maybe(50, () => expression('entryFilter'));
    const all = [...columns(1, 3, ['entryScalar']), ...columns(0, 1, ['entryAggregate'])];
    return {
      ...select,
      table: 'entries',
      from: undefined,
      where,
      columns: all,
      hasGroupBy: chance.percent(40),
    };
  }
  if (shape < 19) return { ...select, isDistinct: true, columns: columns(1, 3, SCALAR_TYPES) };
  if (shape < 60) {
    const running = chance.percent(45) ? columns(1, 2, ['inventory']) : [];
    return {
      ...select,
      columns: [
        ...columns(1, 2, SCALAR_TYPES),
        ...running,
        ...columns(1, 5, [...ROW_TYPES, 'amount', 'text']),
      ],
    };
  }
  const keys = columns(chance.percent(15) ? 0 : 1, 2, [...SCALAR_TYPES, 'account', 'account', 'maybeText']);
  const aggregates = columns(chance.percent(5) ? 0 : 2, 5, [...AGGREGATE_TYPES, 'holdings', 'extreme']);
  return {
    ...select,
    columns: chance.percent(75) ? [...keys, ...aggregates] : [...aggregates, ...keys],
    hasGroupBy: chance.percent(85),
    having: chance.maybe(30, () => expression('having')),
  };
}

export function drawStatement(chance: Chance): Statement {
  const spellings = chance.some(10, SPELLINGS);
  if (chance.percent(87)) return { ...drawSelect(chance), spellings };
  return {
    kind: chance.pick(['BALANCES', 'JOURNAL']),
    columns: [],
    at: chance.pick([undefined, 'units', 'cost']),
    account: chance.maybe(80, () => drawExpression(chance, 'accountPattern', 0)),
    from: chance.maybe(50, () => drawExpression(chance, 'entryFilter', 1)),
    spellings,
  };
}

/** Each way to drop one of these keys that is set. */
function* without<T extends object>(value: T, keys: (keyof T)[]): Iterable<T> {
  for (const key of keys)
    if (value[key] !== undefined && value[key] !== false) yield { ...value, [key]: undefined };
}

function* simplerColumns(column: Column): Iterable<Column> {
  const { expression } = column;
  yield* without(column, ['rank', 'isHidden', 'naming', 'direction']);
  if (isColumn(expression) && expression.form !== 'account')
    yield { ...column, expression: simplest('account') };
  for (const part of descendantsOf(expression).filter(isColumn)) yield { ...column, expression: part };
  for (const simpler of simplerExpressions(expression)) yield { ...column, expression: simpler };
}

/** A fault in a clause's expression often shows in a column too, where it has fewer traits. */
function* asColumns(statement: Statement): Iterable<Statement> {
  const { where, having, spellings } = statement;
  for (const expression of [where, having].flatMap((clause) => (clause ? descendantsOf(clause) : [])))
    if (isColumn(expression)) yield { kind: 'SELECT', columns: [{ expression }], spellings };
}

export function* simplerStatements(statement: Statement): Iterable<Statement> {
  const { columns, table } = statement;
  for (const spellings of shorter(statement.spellings)) yield { ...statement, spellings };
  yield* without(statement, [
    'where',
    'from',
    'having',
    'limit',
    'isDistinct',
    'at',
    'account',
    'hasGroupBy',
  ]);
  if (table === 'postings') yield* without(statement, ['table']);
  for (const fewer of shorter(columns)) if (fewer.length > 0) yield { ...statement, columns: fewer };
  if (statement.kind !== 'SELECT')
    yield { ...statement, kind: 'SELECT', columns: [{ expression: simplest('account') }] };
  yield* asColumns(statement);
  for (const [index, column] of columns.entries()) {
    for (const simpler of simplerColumns(column))
      yield { ...statement, columns: columns.with(index, simpler) };
  }
  for (const clause of ['where', 'from', 'having', 'account'] as const) {
    const expression = statement[clause];
    for (const simpler of expression ? simplerExpressions(expression) : [])
      yield { ...statement, [clause]: simpler };
  }
}
