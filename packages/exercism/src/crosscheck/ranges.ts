import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';

/** Whether a value is one for which an exercise decides the result. It may depend on the rest of the input. */
export type Range = (value: Json, input: JsonObject) => boolean;

export const between =
  (min: number, max: number): Range =>
  (value) =>
    typeof value === 'number' && value >= min && value <= max;

export const whole =
  (min: number, max: number): Range =>
  (value, input) =>
    Number.isInteger(value) && between(min, max)(value, input);

export const text =
  (pattern: RegExp): Range =>
  (value) =>
    typeof value === 'string' && pattern.test(value);

export const list =
  (item: Range = () => true, min = 0, max = 100): Range =>
  (value, input) =>
    Array.isArray(value) &&
    value.length >= min &&
    value.length <= max &&
    value.every((one) => item(one, input));

export const both =
  (first: Range, second: Range): Range =>
  (value, input) =>
    first(value, input) && second(value, input);

export const distinct: Range = (value) => Array.isArray(value) && new Set(value).size === value.length;

export const ascending: Range = (value) =>
  Array.isArray(value) && value.every((item, at) => at === 0 || Number(item) > Number(value[at - 1]));

export const rectangular: Range = (value) =>
  Array.isArray(value) && new Set(value.map((row) => (row as Json[] | string).length)).size <= 1;

/** Steps that never take from an empty linked list, whose result is left open. */
export const neverTakesFromEmpty: Range = (steps) => {
  const items: Json[] = [];
  return [steps].flat().every((step) => {
    if (!isJsonObject(step)) return false;
    const { operation, value = null } = step;
    if (operation === 'pop' || operation === 'shift') return items[operation]() !== undefined;
    if (operation === 'push' || operation === 'unshift') items[operation](value);
    if (operation === 'delete' && items.includes(value)) items.splice(items.indexOf(value), 1);
    return true;
  });
};
