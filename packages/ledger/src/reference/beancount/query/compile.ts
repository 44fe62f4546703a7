import { Amount } from '../../amount.js';
import type { Decimal } from '../../decimal.js';
import { quote } from '../../problem.js';
import { accountsOf } from '../entries.js';
import { Inventory, Position } from '../inventory.js';
import { type Cell, type CellType, compareCells, isTrue, QueryError, toDecimal, typeOf } from './cells.js';
import { MISSING_FUNCTIONS } from './functions.js';
import { OPERATORS, type Overload, search } from './operators.js';
import type { Expression } from './syntax.js';
import { metaOf, type Row, type Table } from './tables.js';

/** An expression, checked and ready to run. An aggregate reads all rows of the group; the rest, its first. */
export interface Compiled {
  type: CellType;
  aggregates: boolean;
  /** Whether it reads a column outside any aggregate. */
  readsRow: boolean;
  run(group: readonly Row[]): Cell;
}

const AGGREGATES = ['count', 'sum', 'first', 'last', 'min', 'max'];

function sumOf(type: CellType): [CellType, (cells: Cell[]) => Cell] | undefined {
  if (type === 'int') return [type, (cells) => (cells as number[]).reduce((sum, cell) => sum + cell, 0)];
  if (type === 'decimal')
    return [
      type,
      (cells) => (cells as Decimal[]).reduce((sum, cell) => sum.plus(cell).rounded(), toDecimal(0)),
    ];
  if (!['amount', 'position', 'inventory'].includes(type)) return undefined;
  const positions = (cell: Cell): Position[] =>
    cell instanceof Inventory
      ? cell.positions
      : [cell instanceof Amount ? new Position(cell) : (cell as Position)];
  return ['inventory', (cells) => Inventory.of(cells.flatMap(positions))];
}

function noMatch(name: string, args: readonly Compiled[]): QueryError {
  const types = args.map(({ type }) => type).join(', ');
  return new QueryError(
    Object.hasOwn(OPERATORS, name)
      ? `the operator ${quote(name)} does not take ${types}`
      : `no function matches ${quote(`${name}(${types})`)}`,
  );
}

function aggregate(name: string, args: Compiled[]): Compiled {
  const [arg] = args;
  const summed = name === 'sum' && arg ? sumOf(arg.type) : undefined;
  if (!arg || args.length > 1 || (name === 'sum' && !summed)) throw noMatch(name, args);
  if (arg.aggregates) throw new QueryError('aggregates of aggregates are not allowed');
  const run = (group: readonly Row[]): Cell => {
    const all = group.map((row) => arg.run([row]));
    const cells = all.filter((cell) => cell !== null);
    if (summed) return summed[1](cells);
    if (name === 'count') return cells.length;
    if (name === 'first' || name === 'last') return (name === 'first' ? cells[0] : all.at(-1)) ?? null;
    return cells.reduce(
      (best, cell) => (compareCells(cell, best) * (name === 'min' ? -1 : 1) > 0 ? cell : best),
      cells[0] ?? null,
    );
  };
  return {
    type: summed?.[0] ?? (name === 'count' ? 'int' : arg.type),
    aggregates: true,
    readsRow: false,
    run,
  };
}

function accepts([signature]: Overload, types: readonly CellType[]): boolean {
  const wanted = signature.split('->')[0]?.split(' ').filter(Boolean) ?? [];
  const fits = (want: string, type?: CellType): boolean =>
    type
      ? [type, 'any', /int|decimal/.test(type) && 'number'].includes(want.replace('?', ''))
      : want.endsWith('?');
  return types.length <= wanted.length && wanted.every((want, index) => fits(want, types[index]));
}

/** Functions that see null arguments, or the row itself. */
const SPECIAL: Record<
  string,
  (types: CellType[]) => [CellType, (cells: Cell[], row: Row) => Cell | undefined] | false
> = {
  and: () => ['bool', (cells) => (cells.find((cell) => !isTrue(cell)) === null ? null : cells.every(isTrue))],
  or: () => ['bool', (cells) => cells.some(isTrue) || (cells.includes(null) ? null : false)],
  not: () => ['bool', ([cell = null]) => !isTrue(cell)],
  'is null': () => ['bool', ([cell]) => cell === null],
  list: () => ['set', (cells) => cells],
  coalesce: ([type, ...rest]) =>
    type !== undefined &&
    rest.every((other) => other === type) && [type, (cells) => cells.find((cell) => cell !== null)],
  meta: (types) =>
    `${types}` === 'str' && [
      'any',
      ([key], { entry, posting }) => metaOf(entry, posting ?? entry).get(String(key)),
    ],
  entry_meta: (types) =>
    `${types}` === 'str' && ['any', ([key], { entry }) => metaOf(entry, entry).get(String(key))],
  any_meta: (types) =>
    `${types}` === 'str' && [
      'any',
      ([key], { entry, posting }) => posting?.meta.get(String(key)) ?? metaOf(entry, entry).get(String(key)),
    ],
  has_account: (types) =>
    `${types}` === 'str' && [
      'bool',
      ([pattern], { entry }) => accountsOf(entry).some((account) => search(String(pattern), account, 'i')),
    ],
};

export class Compiler {
  constructor(
    private readonly table: Table,
    private readonly functions: Record<string, Overload[]>,
  ) {}

  compile(expression: Expression): Compiled {
    if ('value' in expression)
      return {
        type: typeOf(expression.value),
        aggregates: false,
        readsRow: false,
        run: () => expression.value,
      };
    if ('column' in expression) {
      const { columns, name } = this.table;
      const [type, read] = (Object.hasOwn(columns, expression.column) && columns[expression.column]) || [];
      if (!type || !read)
        throw new QueryError(`column ${quote(expression.column)} not found in table "${name}"`);
      return { type, aggregates: false, readsRow: true, run: (group) => read(group[0] as Row) ?? null };
    }
    return this.#call(
      expression.call,
      expression.args.map((arg) => this.compile(arg)),
    );
  }

  #call(name: string, given: Compiled[]): Compiled {
    if (AGGREGATES.includes(name)) return aggregate(name, given);
    if (MISSING_FUNCTIONS.includes(name)) throw new QueryError(`the function ${name} is not supported`, true);
    const args = Object.hasOwn(OPERATORS, name) && !name.endsWith('in') ? this.#withCasts(given) : given;
    const types = args.map(({ type }) => type);
    const flags = {
      aggregates: args.some(({ aggregates }) => aggregates),
      readsRow: args.some(({ readsRow }) => readsRow),
    };
    const special = Object.hasOwn(SPECIAL, name) && SPECIAL[name]?.(types);
    if (special)
      return {
        ...flags,
        type: special[0],
        run: (group) =>
          special[1](
            args.map((arg) => arg.run(group)),
            group[0] as Row,
          ) ?? null,
      };

    const overload = Object.hasOwn(this.functions, name)
      ? this.functions[name]?.find((candidate) => accepts(candidate, types))
      : undefined;
    if (!overload) throw noMatch(name, args);
    const run = (group: readonly Row[]): Cell => {
      const cells = args.map((arg) => arg.run(group));
      return cells.includes(null) ? null : (overload[1](...cells) ?? null);
    };
    return { ...flags, type: overload[0].split('-> ')[1] as CellType, run };
  }

  /** Metadata has no type until it is read, and takes that of the other operand. */
  #withCasts(args: Compiled[]): Compiled[] {
    const known = args.find(({ type }) => ['str', 'int', 'decimal', 'date'].includes(type))?.type;
    return args.map((arg) =>
      arg.type === 'any' && known ? this.#call(known === 'int' ? 'decimal' : known, [arg]) : arg,
    );
  }
}
