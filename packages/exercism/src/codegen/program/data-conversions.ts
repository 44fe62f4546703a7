// The built-in conversions and operators. They change a case's data before it is written as a literal.
import {
  ExactNumber,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  stringifyJson,
} from '@conformkit/core';
import { entryOf } from '../../domain/profiles/load.js';
import { StepError } from '../steps/scanner.js';

function wrong(wanted: string, value: Json | undefined): never {
  throw new StepError(
    `expected ${wanted}, found ${value === undefined ? 'nothing' : stringifyJson(value).slice(0, 60)}`,
  );
}

const isNumber = (value?: Json): boolean => typeof value === 'number' || value instanceof ExactNumber;
export const listIn = (value?: Json): Json[] => (Array.isArray(value) ? value : wrong('a list', value));
const objectIn = (value?: Json): JsonObject => (isJsonObject(value) ? value : wrong('an object', value));

export function textIn(value?: Json): string {
  const isText = typeof value === 'string' || typeof value === 'boolean' || isNumber(value);
  return isText ? String(value) : wrong('a text or a number', value);
}

export function numberIn(value?: Json): number {
  const number = Number(textIn(value));
  return Number.isFinite(number) && value !== '' ? number : wrong('a number', value);
}

export const isTrue = (value?: Json): boolean => value !== undefined && value !== null && value !== false;

/** A list's item, counted from the end if the index is negative, or an object's value. */
export function partOf(whole: Json | undefined, key: Json | undefined): Json | undefined {
  if (Array.isArray(whole)) return Number.isInteger(Number(key)) ? whole.at(Number(key)) : undefined;
  return isJsonObject(whole) ? entryOf(whole, textIn(key)) : undefined;
}

function lookUp(value: Json, ...pairs: Json[]): Json {
  const index = pairs.findIndex((from, position) => position % 2 === 0 && jsonEqual(from, value));
  return index < 0 ? value : (pairs[index + 1] ?? null);
}

type Change = (value: Json, ...args: Json[]) => Json;

export const DATA_CONVERSIONS: Record<string, Change> = {
  allButLast: (list) => listIn(list).slice(0, -1),
  binary: (number, width = 0) => numberIn(number).toString(2).padStart(numberIn(width), '0'),
  capitalize: (text) => textIn(text).replace(/^./u, (first) => first.toUpperCase()),
  default: (value, fallback = null) => value ?? fallback,
  entries: (object) => Object.entries(objectIn(object)),
  format: (value, pattern) =>
    textIn(pattern).replace(/\{(\w*)\}/g, (_, key: string) =>
      textIn(key === '' ? value : partOf(value, key)),
    ),
  isNumber,
  join: (list, separator = '') => listIn(list).map(textIn).join(textIn(separator)),
  json: (value) => stringifyJson(value),
  keys: (object) => Object.keys(objectIn(object)),
  last: (list) => listIn(list).at(-1) ?? null,
  length: (value) => (typeof value === 'string' ? [...value] : listIn(value)).length,
  lines: (list) => listIn(list).map(textIn).join('\n'),
  lookup: lookUp,
  lower: (text) => textIn(text).toLowerCase(),
  number: numberIn,
  pluck: (list, key) => listIn(list).map((item) => partOf(item, key) ?? null),
  plus: (number, more) => numberIn(number) + numberIn(more),
  replace: (text, from, to) => textIn(text).split(textIn(from)).join(textIn(to)),
  slice: (whole, start, end) =>
    (typeof whole === 'string' ? whole : listIn(whole)).slice(
      numberIn(start),
      end === undefined ? end : numberIn(end),
    ),
  split: (text, separator = '') =>
    separator === '' ? [...textIn(text)] : textIn(text).split(textIn(separator)),
  text: textIn,
  upper: (text) => textIn(text).toUpperCase(),
  values: (object) => Object.values(objectIn(object)),
};

export const DATA_OPERATORS: Record<string, Change> = {
  '+': (a, b) => (typeof a === 'string' ? a + textIn(b) : numberIn(a) + numberIn(b)),
  '-': (a, b) => numberIn(a) - numberIn(b),
  '*': (a, b) => numberIn(a) * numberIn(b),
  '/': (a, b) => numberIn(a) / numberIn(b),
  '<': (a, b) => numberIn(a) < numberIn(b),
  '<=': (a, b) => numberIn(a) <= numberIn(b),
  '==': (a, b = null) => jsonEqual(a, b),
  '!=': (a, b = null) => !jsonEqual(a, b),
  and: (a, b) => isTrue(a) && isTrue(b),
  or: (a, b) => isTrue(a) || isTrue(b),
  not: (a) => !isTrue(a),
  index: (whole, key) => partOf(whole, key) ?? null,
};
