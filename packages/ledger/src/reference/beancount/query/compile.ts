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

function positionsOf(cell: Cell): Position[] {
  if (cell instanceof Inventory) return cell.positions;
  return [cell instanceof Amount ? new Position(cell) : (cell as Position)];
}

/** How `sum` adds up cells of a type, or `undefined` if it does not take that type. */
function sumOf(type: CellType): { type: CellType; add(cells: Cell[]): Cell } | undefined {
  switch (type) {
    case 'int':
      return { type, add: (cells) => (cells as number[]).reduce((sum, cell) => sum + cell, 0) };
    case 'decimal':
      return {
        type,
        add: (cells) => (cells as Decimal[]).reduce((sum, cell) => sum.plus(cell).rounded(), toDecimal(0)),
      };
    case 'amount':
    case 'position':
    case 'inventory':
      return { type: 'inventory', add: (cells) => Inventory.of(cells.flatMap(positionsOf)) };
    default:
      return undefined;
  }
}

function noMatch(name: string, args: readonly Compiled[]): QueryError {
  const types = args.map(({ type }) => type).join(', ');
  if (Object.hasOwn(OPERATORS, name))
    return new QueryError(`the operator ${quote(name)} does not take ${types}`);
  return new QueryError(`no function matches ${quote(`${name}(${types})`)}`);
}

function aggregate(name: string, args: Compiled[]): Compiled {
  const [arg] = args;
  const summed = name === 'sum' && arg ? sumOf(arg.type) : undefined;
  if (!arg || args.length > 1 || (name === 'sum' && !summed)) throw noMatch(name, args);
  if (arg.aggregates) throw new QueryError('aggregates of aggregates are not allowed');
  const run = (group: readonly Row[]): Cell => {
    const all = group.map((row) => arg.run([row]));
    const cells = all.filter((cell) => cell !== null);
    if (summed) return summed.add(cells);
    if (name === 'count') return cells.length;
    if (name === 'first') return cells[0] ?? null;
    if (name === 'last') return all.at(-1) ?? null;
    return cells.reduce(
      (best, cell) => (compareCells(cell, best) * (name === 'min' ? -1 : 1) > 0 ? cell : best),
      cells[0] ?? null,
    );
  };
  return {
    type: summed?.type ?? (name === 'count' ? 'int' : arg.type),
    aggregates: true,
    readsRow: false,
    run,
  };
}

/** Whether an argument fits a signature's parameter. One that ends in `?` may be left out. */
function fits(parameter: string, type: CellType | undefined): boolean {
  if (!type) return parameter.endsWith('?');
  const wanted = parameter.replace('?', '');
  if (wanted === 'number') return type === 'int' || type === 'decimal';
  return wanted === 'any' || wanted === type;
}

function accepts([signature]: Overload, types: readonly CellType[]): boolean {
  const wanted = signature.split('->')[0]?.split(' ').filter(Boolean) ?? [];
  return types.length <= wanted.length && wanted.every((want, index) => fits(want, types[index]));
}

/** A function that receives null arguments, or the row itself. */
interface SpecialFunction {
  type: CellType;
  apply(cells: Cell[], row: Row): Cell | undefined;
}

/** `undefined` if there is no special function with this name for these argument types. */
function specialFunction(name: string, types: readonly CellType[]): SpecialFunction | undefined {
  switch (name) {
    case 'and':
      return {
        type: 'bool',
        apply: (cells) => (cells.find((cell) => !isTrue(cell)) === null ? null : cells.every(isTrue)),
      };
    case 'or':
      return { type: 'bool', apply: (cells) => cells.some(isTrue) || (cells.includes(null) ? null : false) };
    case 'not':
      return { type: 'bool', apply: ([cell = null]) => !isTrue(cell) };
    case 'is null':
      return { type: 'bool', apply: ([cell]) => cell === null };
    case 'list':
      return { type: 'set', apply: (cells) => cells };
    case 'coalesce': {
      const [type] = types;
      if (type === undefined || types.some((other) => other !== type)) return undefined;
      return { type, apply: (cells) => cells.find((cell) => cell !== null) };
    }
    default:
      return types.length === 1 && types[0] === 'str' ? rowFunction(name) : undefined;
  }
}

/** The functions that look one string up in the row. */
function rowFunction(name: string): SpecialFunction | undefined {
  switch (name) {
    case 'meta':
      return {
        type: 'any',
        apply: ([key], { entry, posting }) => metaOf(entry, posting ?? entry).get(String(key)),
      };
    case 'entry_meta':
      return { type: 'any', apply: ([key], { entry }) => metaOf(entry, entry).get(String(key)) };
    case 'any_meta':
      return {
        type: 'any',
        apply: ([key], { entry, posting }) =>
          posting?.meta.get(String(key)) ?? metaOf(entry, entry).get(String(key)),
      };
    case 'has_account':
      return {
        type: 'bool',
        apply: ([pattern], { entry }) =>
          accountsOf(entry).some((account) => search(String(pattern), account, 'i')),
      };
    default:
      return undefined;
  }
}

export class Compiler {
  /** The columns that the expressions so far have named. */
  readonly columnsRead = new Set<string>();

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
      this.columnsRead.add(expression.column);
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
    const special = specialFunction(name, types);
    if (special)
      return {
        ...flags,
        type: special.type,
        run: (group) =>
          special.apply(
            args.map((arg) => arg.run(group)),
            group[0] as Row,
          ) ?? null,
      };

    const overloads = Object.hasOwn(this.functions, name) ? this.functions[name] : [];
    const overload = overloads?.find((candidate) => accepts(candidate, types));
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
