import { ExactNumber, isJsonObject, type Json, type JsonObject, type Reference } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { evaluate, expressionOf } from './domain/profiles/expressions.js';
import { entryOf, profileOf } from './domain/profiles/load.js';
import { ExerciseError } from './reference/solution.js';
import { solutions } from './reference/solutions.js';

const unsupported = (reason: string): Error => Object.assign(new Error(reason), { unsupported: true });

/** The solutions take ordinary numbers, not exact ones. */
function plain(value: Json): unknown {
  if (value instanceof ExactNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map(plain);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

function argumentOf(name: string, value: Json, { bigIntegers, functions }: Profile): unknown {
  if (bigIntegers?.includes(name)) return BigInt(String(value));
  if (!functions || typeof value !== 'string') return plain(value);
  const named = entryOf(functions, value);
  if (!named) throw unsupported(`the profile names no function ${JSON.stringify(value)}`);
  return (...args: Json[]) =>
    evaluate(
      expressionOf(named.body),
      new Map(named.parameters.map((parameter, index) => [parameter, args[index] ?? null])),
    );
}

function adapted(
  slug: string,
  property: string,
  solve: (input: never) => unknown,
): (input: JsonObject) => unknown {
  return (input) => {
    const profile = profileOf(slug);
    const names = entryOf(profile.properties, property)?.input ?? [];
    const keys = Object.keys(input);
    // Older data has other names for the same inputs.
    const isRenamed = keys.some((key) => !names.includes(key));
    if (isRenamed && keys.length !== names.length)
      throw unsupported(`the reference takes ${names.join(', ') || 'no input'} for ${slug}/${property}`);
    const args = Object.values(input).map((value, index) => {
      const name = (isRenamed ? names : keys)[index] ?? '';
      return [name, argumentOf(name, value, profile)];
    });
    const result = solve(Object.fromEntries(args) as never);
    return typeof result === 'bigint' ? new ExactNumber(String(result)) : result;
  };
}

/** The solutions behind the kit's operations. */
export const reference: Reference = {
  operations: Object.fromEntries(
    Object.entries(solutions).flatMap(([slug, solution]) =>
      Object.entries(solution).map(([property, solve]) => [
        `${slug}/${property}`,
        adapted(slug, property, solve),
      ]),
    ),
  ),
  isRejection: (error) => error instanceof ExerciseError,
};
