import {
  type Case,
  type CaseFinding,
  ExactNumber,
  type Json,
  type JsonObject,
  withoutSuperseded,
} from '@conformkit/core';
import { lawOf } from '../operations.js';
import { aboutOp } from '../profiles/load.js';

/** Null and empty lists fit any type. */
function typesOf(value: Json | undefined): string[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value))
    return ['list', ...new Set(value.flatMap(typesOf).map((type) => `list of ${type}`))];
  return [value instanceof ExactNumber ? 'number' : typeof value];
}

const depth = (type: string): number => type.split(' of ').length;

/** What the earlier cases of one property have settled. */
interface Usage {
  keys: string[];
  types: Map<string, Set<string>>;
}

/** Finds the cases that give a property's input or result a new type, or its keys a new order. */
export function* drifts(cases: readonly Case[]): Iterable<CaseFinding> {
  const usages = new Map<string, Usage>();
  const current = new Set(withoutSuperseded(cases));
  for (const testCase of cases) {
    if (lawOf(testCase) !== undefined) continue;
    const input = testCase.input as JsonObject;
    const usage: Usage = usages.get(testCase.op) ?? { keys: [], types: new Map() };
    // A case may be reimplemented just to change its types, so a superseded one settles nothing.
    if (!current.has(testCase)) continue;
    usages.set(testCase.op, usage);

    const settled = usage.keys.filter((key) => Object.hasOwn(input, key));
    if (
      Object.keys(input)
        .filter((key) => settled.includes(key))
        .join() !== settled.join()
    ) {
      yield {
        testCase,
        at: ['input'],
        rule: 'key-order',
        severity: 'warning',
        message: `other cases have these keys in the order ${settled.join(', ')}`,
      };
    }
    usage.keys = [...new Set([...usage.keys, ...Object.keys(input)])];

    const spots = [
      ...Object.entries(input).map(([key, value]) => ({ at: ['input', key], value })),
      { at: ['expected'], value: testCase.expected },
    ];
    // An exercise that is given functions works on lists of anything.
    const isGeneric = aboutOp(testCase.op).profile.functions !== undefined;
    for (const { at, value } of spots) {
      const types = typesOf(isGeneric && Array.isArray(value) ? [] : value);
      const known = usage.types.get(at.join('.')) ?? new Set<string>();
      const novel = types.find(
        (type) => !known.has(type) && [...known].some((other) => depth(other) === depth(type)),
      );
      if (novel) {
        const usual = [...known].filter((other) => depth(other) === depth(novel));
        yield {
          testCase,
          at,
          rule: 'type-drift',
          severity: 'warning',
          message: `${at.join('.')} has the type ${novel} here, and ${usual.join(' or ')} in other cases`,
        };
      }
      usage.types.set(at.join('.'), new Set([...known, ...types]));
    }
  }
}
