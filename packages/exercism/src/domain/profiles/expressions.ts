import { ExactNumber, isJsonObject, type Json, jsonEqual, stringifyJson } from '@conformkit/core';

/** An expression in a profile. The runner evaluates it, and codegen translates it into the target language. */
export type Expression =
  { value: Json } | { variable: string } | { operator: string; operands: Expression[] };

export const call = (operator: string, ...operands: Expression[]): Expression => ({ operator, operands });

/** Reads a value, `$name` or `[operator, ...operands]`. A path into `known`, such as `$input.p`, is looked up at once. */
export function expressionOf(written: unknown, known: Record<string, Json | undefined> = {}): Expression {
  if (Array.isArray(written))
    return call(written[0], ...written.slice(1).map((operand) => expressionOf(operand, known)));
  if (typeof written !== 'string' || !written.startsWith('$')) return { value: written as Json };
  const [name = '', ...path] = written.slice(1).split('.');
  if (!Object.hasOwn(known, name)) return { variable: name };
  let value = known[name];
  for (const key of path) value = isJsonObject(value) ? value[key] : undefined;
  return { value: value ?? null };
}

/** A result is not of the shape that an expression needs. */
export class WrongShape extends Error {}

function wrong(wanted: string, value: Json | undefined): never {
  throw new WrongShape(`expected ${wanted}, found ${value === undefined ? 'nothing' : stringifyJson(value)}`);
}

function number(value?: Json): number {
  if (typeof value === 'number' || value instanceof ExactNumber) return Number(String(value));
  return wrong('a number', value);
}

const text = (value?: Json): string => (typeof value === 'string' ? value : wrong('a string', value));
const list = (value?: Json): Json[] => (Array.isArray(value) ? value : wrong('a list', value));
const has = (owner: Json | undefined, key?: Json): boolean =>
  isJsonObject(owner) && Object.hasOwn(owner, text(key));
const member = (owner?: Json, key?: Json): Json =>
  has(owner, key) ? Object(owner)[text(key)] : wrong(`an object with ${stringifyJson(key)}`, owner);

/** `{"error": null}` and `{"error": false}` are not errors. */
export const isError = (value?: Json): boolean => isJsonObject(value) && (value.error ?? false) !== false;

const OPERATORS: Record<string, (...operands: Json[]) => Json> = {
  '+': (a, b) => (typeof a === 'string' ? a + text(b) : number(a) + number(b)),
  '*': (a, b) => number(a) * number(b),
  '/': (a, b) => number(a) / number(b),
  '<=': (a, b) => number(a) <= number(b),
  and: (a, b) => a === true && b === true,
  or: (a, b) => a === true || b === true,
  not: (a) => a !== true,
  divides: (divisor, value) => number(value) % number(divisor) === 0,
  number,
  text,
  integer: (digits) => (/^\d+$/.test(text(digits)) ? Number(digits) : wrong('digits', digits)),
  list: (...items) => items,
  length: (items) => list(items).length,
  index: (items, index) =>
    list(items).length > number(index) ? (list(items)[number(index)] ?? null) : wrong('a longer list', items),
  contains: (items, item) => list(items).some((other) => jsonEqual(other, item)),
  field: member,
  entry: member,
  // A list has no keys, so accepting one would let it pass every check that a key is absent.
  has: (owner, key) => (owner === null || isJsonObject(owner) ? has(owner, key) : wrong('an object', owner)),
  isError,
  slice: (whole, start, end) => text(whole).slice(number(start), number(end)),
  upcase: (whole) => text(whole).toUpperCase(),
  reverse: (whole) => [...text(whole)].reverse().join(''),
  startsWith: (whole, start) => text(whole).startsWith(text(start)),
  matches: (whole, pattern) => new RegExp(text(pattern)).test(text(whole)),
};

export const OPERATOR_NAMES = Object.keys(OPERATORS);

/** How many operands an operator takes, or nothing if it takes any number. */
export const operandCountOf = (operator: string): number | undefined =>
  OPERATORS[operator]?.length || undefined;

/** Throws `WrongShape`. */
export function evaluate(expression: Expression, variables: ReadonlyMap<string, Json>): Json {
  if ('value' in expression) return expression.value;
  if ('variable' in expression) return variables.get(expression.variable) ?? null;
  const apply = OPERATORS[expression.operator];
  if (!apply) throw new Error(`a profile has the unknown operator ${expression.operator}`);
  return apply(...expression.operands.map((operand) => evaluate(operand, variables)));
}

export function describeExpression(expression: Expression): string {
  if ('value' in expression) return stringifyJson(expression.value);
  if ('variable' in expression) return expression.variable;
  const [first, second] = expression.operands.map(describeExpression);
  if (expression.operator === 'index' || expression.operator === 'field' || expression.operator === 'entry')
    return `${first}[${second}]`;
  const isInfix = /^(\W+|and|or)$/.test(expression.operator);
  if (isInfix) return `${first} ${expression.operator} ${second}`;
  return `${expression.operator}(${expression.operands.map(describeExpression).join(', ')})`;
}
