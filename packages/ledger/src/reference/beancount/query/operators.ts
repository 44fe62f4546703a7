import { CalendarDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import { limited, PastLimit } from '../../limits.js';
import { userPattern } from '../../pattern.js';
import { quote } from '../../problem.js';
import { type Cell, type CellType, compareCells, QueryError, toDecimal } from './cells.js';

/** One form of a function: a signature such as `'str int -> str'`, and its code. A null argument gives null without a call. */
// biome-ignore lint/suspicious/noExplicitAny: the signature, checked when a query is compiled, gives the types.
export type Overload = [signature: `${string}-> ${CellType}`, apply: (...args: any[]) => Cell | undefined];

const DAY = 86_400_000;

export const daysOf = ({ iso }: CalendarDate): number => Date.parse(iso) / DAY;

export function addDays(date: CalendarDate, days: number): CalendarDate {
  const moved = new Date((daysOf(date) + days) * DAY);
  const year = moved.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw new QueryError('a date falls outside the years 1 to 9999');
  return new CalendarDate(moved.toISOString().slice(0, 10));
}

/** A whole number, unless it is too large to be exact. */
export function exact(integer: number | undefined): number | undefined {
  if (integer === undefined || Number.isSafeInteger(integer)) return integer;
  throw new PastLimit("This is past the reader's limit of 2^53 for a whole number; write it as a decimal");
}

/** The last pattern, since a query tries the same one on every row. */
let last = { key: '', regex: /(?:)/ };

export function search(pattern: string, text: string, flags = ''): RegExpExecArray | null {
  try {
    const key = `${flags}/${pattern}`;
    const ignoresCase = pattern.startsWith('(?i)');
    if (key !== last.key)
      last = { key, regex: userPattern(ignoresCase ? pattern.slice(4) : pattern, ignoresCase ? 'i' : flags) };
    return last.regex.exec(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new QueryError(`${quote(pattern)} is not a regular expression`);
  }
}

function arithmetic(
  onDecimals: (a: Decimal, b: Decimal) => Decimal | undefined,
  onIntegers?: (a: number, b: number) => number | undefined,
): Overload[] {
  const general: Overload = [
    'number number -> decimal',
    (a, b) => {
      const result = onDecimals(toDecimal(a), toDecimal(b));
      return result && limited(result.rounded());
    },
  ];
  return onIntegers ? [['int int -> int', (a, b) => exact(onIntegers(a, b))], general] : [general];
}

function remainder(a: Decimal, b: Decimal): Decimal | undefined {
  const places = Math.max(a.places, b.places);
  if (b.sign === 0) return undefined;
  return new Decimal(a.withPlaces(places).digits % b.withPlaces(places).digits, places);
}

const COMPARABLE = ['number', 'date', 'str'];

function comparison(holds: (order: number) => boolean): Overload[] {
  return COMPARABLE.map((type) => [`${type} ${type} -> bool`, (a, b) => holds(compareCells(a, b))]);
}

const contains = (item: Cell, among: readonly Cell[] | Map<Cell, Cell>): boolean =>
  among instanceof Map ? among.has(item) : among.some((other) => compareCells(item, other) === 0);

export const OPERATORS: Record<string, Overload[]> = {
  '+': [
    ...arithmetic(
      (a, b) => a.plus(b),
      (a, b) => a + b,
    ),
    ['str str -> str', (a, b) => a + b],
    ['date int -> date', addDays],
    ['int date -> date', (days, date) => addDays(date, days)],
  ],
  '-': [
    ...arithmetic(
      (a, b) => a.minus(b),
      (a, b) => a - b,
    ),
    ['date int -> date', (date, days) => addDays(date, -days)],
    ['date date -> int', (a, b) => daysOf(a) - daysOf(b)],
  ],
  '*': arithmetic(
    (a, b) => a.times(b),
    (a, b) => a * b,
  ),
  '/': arithmetic((a, b) => (b.sign === 0 ? undefined : a.dividedBy(b))),
  '%': arithmetic(remainder, (a, b) => (b === 0 ? undefined : ((a % b) + b) % b)),
  '=': comparison((order) => order === 0),
  '!=': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  between: COMPARABLE.map((type) => [
    `${type} ${type} ${type} -> bool`,
    (value, low, high) => compareCells(low, value) <= 0 && compareCells(value, high) <= 0,
  ]),
  '~': [['str str -> bool', (text, pattern) => search(pattern, text, 'i') !== null]],
  '!~': [['str str -> bool', (text, pattern) => search(pattern, text, 'i') === null]],
  '?~': [['str str -> bool', (pattern, text) => search(pattern, text) !== null]],
  in: [
    ['any set -> bool', contains],
    ['any dict -> bool', contains],
  ],
  'not in': [
    ['any set -> bool', (item, among) => !contains(item, among)],
    ['any dict -> bool', (item, among) => !contains(item, among)],
  ],
};
