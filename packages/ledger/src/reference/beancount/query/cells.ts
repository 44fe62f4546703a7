import { Amount } from '../../amount.js';
import { CalendarDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import type { Meta, MetaValue } from '../entries.js';
import { Inventory, Position } from '../inventory.js';

/** A value in a query. A whole number is a `number`, and a set is a list. */
export type Cell = MetaValue | number | Position | Inventory | Meta | readonly Cell[];

/** `any` is a type that is known only when the query runs, such as that of metadata. */
export type CellType =
  | 'null'
  | 'bool'
  | 'int'
  | 'decimal'
  | 'str'
  | 'date'
  | 'amount'
  | 'position'
  | 'inventory'
  | 'set'
  | 'dict'
  | 'any';

/** A query that cannot run. */
export class QueryError extends Error {
  override readonly name = 'QueryError';

  constructor(
    message: string,
    /** Whether it is valid BQL that this library does not implement. */
    readonly unsupported = false,
  ) {
    super(message);
  }
}

export function typeOf(cell: Cell): CellType {
  if (cell === null) return 'null';
  if (typeof cell === 'string') return 'str';
  if (typeof cell === 'number') return 'int';
  if (typeof cell === 'boolean') return 'bool';
  const classes = [
    [Decimal, 'decimal'],
    [CalendarDate, 'date'],
    [Amount, 'amount'],
    [Position, 'position'],
    [Inventory, 'inventory'],
    [Map, 'dict'],
  ] as const;
  return classes.find(([type]) => cell instanceof type)?.[1] ?? 'set';
}

export function toDecimal(cell: number | Decimal): Decimal {
  return typeof cell === 'number' ? new Decimal(BigInt(cell), 0) : cell;
}

export function isTrue(cell: Cell): boolean {
  if (cell instanceof Decimal) return cell.sign !== 0;
  if (cell instanceof Amount) return cell.number.sign !== 0;
  if (cell instanceof Inventory) return cell.positions.length > 0;
  return Array.isArray(cell) ? cell.length > 0 : Boolean(cell);
}

/** The order in which Beancount sorts positions. Other currencies follow, by the length of their names. */
const MAJOR_CURRENCIES = ['USD', 'EUR', 'JPY', 'CAD', 'GBP', 'AUD', 'NZD', 'CHF'];

function sortParts(cell: Cell): readonly Cell[] | undefined {
  if (cell instanceof Amount) return [cell.currency, cell.number];
  if (cell instanceof Inventory) return cell.positions.sort(compareCells);
  if (!(cell instanceof Position)) return Array.isArray(cell) ? cell : undefined;
  const { units, cost } = cell;
  const rank = MAJOR_CURRENCIES.indexOf(units.currency);
  return [
    rank === -1 ? MAJOR_CURRENCIES.length + units.currency.length : rank,
    cost?.number ?? 0,
    cost?.currency ?? '',
    units.number,
  ];
}

/** Null comes first. */
export function compareCells(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if ((typeof a === 'number' || a instanceof Decimal) && (typeof b === 'number' || b instanceof Decimal))
    return toDecimal(a).compare(toDecimal(b));
  const [left, right] = [sortParts(a), sortParts(b)];
  if (!left || !right) return Number(String(a) > String(b)) - Number(String(a) < String(b));
  for (const [index, part] of left.slice(0, right.length).entries()) {
    const order = compareCells(part, right[index] ?? null);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** A key for grouping: equal cells have equal keys. */
export function keyOf(cell: Cell): string {
  if (typeof cell === 'number' || cell instanceof Decimal) return String(toDecimal(cell).trimmed());
  if (cell instanceof Amount) return `${cell.number.trimmed()} ${cell.currency}`;
  if (cell instanceof Position) return keyOf([cell.units, ...Object.values(cell.cost ?? {})]);
  if (cell instanceof Inventory) return keyOf(cell.positions.map(keyOf).sort());
  if (cell instanceof Map) return keyOf([...cell]);
  return Array.isArray(cell) ? `[${cell.map(keyOf)}]` : JSON.stringify(cell ?? null);
}
