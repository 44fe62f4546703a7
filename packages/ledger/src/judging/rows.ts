import { isJsonObject, type Json, jsonEqual, stringifyJson } from '@conformkit/core';
import { Decimal } from '../reference/decimal.js';

/** Digits with a leading zero, such as `007`, are text. */
const NUMBER = String.raw`[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
/** A decimal, an amount or a position, in parts: the units, up to the cost, the cost, and the rest. */
const FIGURE = new RegExp(String.raw`^(${NUMBER})(?:( [A-Z/][^ ]*)(?: \{(${NUMBER})( .*))?)?$`, 's');

const trimmed = (number: string): string => String(Decimal.parse(number)?.trimmed() ?? number);

const isEmptyPosition = (cell: Json): boolean =>
  typeof cell === 'string' && /^-?0(\.0*)? [A-Z/][^ ]*( \{.*)?$/s.test(cell);

/** One spelling for each cell: numbers lose their trailing zeros, lists lose empty positions, and both lists and keys are sorted. */
function canonical(cell: Json): string {
  if (Array.isArray(cell))
    return `[${cell
      .filter((item) => !isEmptyPosition(item))
      .map(canonical)
      .sort()}]`;
  if (isJsonObject(cell)) {
    const entries = Object.entries(cell).map(([key, value]) => `${JSON.stringify(key)}:${canonical(value)}`);
    return `{${entries.sort()}}`;
  }
  if (cell === null || typeof cell === 'boolean') return stringifyJson(cell);
  const [, units, currency = '', cost, rest] = FIGURE.exec(String(cell)) ?? [];
  if (units === undefined) return JSON.stringify(String(cell));
  return JSON.stringify(trimmed(units) + currency + (cost === undefined ? '' : ` {${trimmed(cost)}${rest}`));
}

function setsOrder(query: string): boolean {
  return /\border\s+by\b|^\s*(balances|journal|print)\b/i.test(query.replace(/'[^']*'|"[^"]*"/g, ' '));
}

/** Whether two results of a query have the same cells. */
export function sameRows(a: unknown[][], b: unknown[][], query = ''): boolean {
  // The standards give an amount where beanquery gives an inventory of one position, as for `cost(balance)`.
  const listColumns = new Set(
    [...a, ...b].flatMap((row) => row.flatMap((cell, at) => (Array.isArray(cell) ? at : []))),
  );
  const widened = (cell: Json, at: number): Json =>
    listColumns.has(at) && typeof cell === 'string' && FIGURE.exec(cell)?.[2] ? [cell] : cell;
  const spelled = (rows: unknown[][]): string[] => {
    const lines = rows.map((row) => (row as Json[]).map(widened).map(canonical).join());
    return setsOrder(query) ? lines : lines.sort();
  };
  return jsonEqual(spelled(a), spelled(b));
}
