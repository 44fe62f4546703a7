import {
  type Case,
  type CaseFinding,
  ExactNumber,
  isJsonObject,
  type Json,
  type JsonObject,
  type JsonPath,
  withoutSuperseded,
} from '@conformkit/core';
import { lawOf } from '../domain/law-name.js';
import { aboutOp } from '../domain/profiles/load.js';
import { WHOLE_RESULT } from '../domain/profiles/plan.js';

function typeName(value: Json): string {
  if (Array.isArray(value)) return 'list';
  return value instanceof ExactNumber ? 'number' : typeof value;
}

/** For each location, such as `input.points[].x`, its types and the first path with each type. Null fits any type. */
function typesIn({ op, input, expected }: Case): Map<string, Map<string, JsonPath>> {
  const { profile, rules } = aboutOp(op);
  // An exercise that is given functions works on lists of anything.
  const isGeneric = profile.functions !== undefined;
  const mixed = rules.mixed?.map((key) => (key === WHOLE_RESULT ? 'expected' : `input.${key}`)) ?? [];
  const locations = new Map<string, Map<string, JsonPath>>();
  const path: (string | number)[] = [];
  function visit(value: Json | undefined, location: string, step: string | number): void {
    if (value === null || value === undefined || mixed.includes(location)) return;
    path.push(step);
    const type = typeName(value);
    const types = locations.get(location) ?? new Map<string, JsonPath>();
    if (!types.has(type)) locations.set(location, types.set(type, [...path]));
    if (isJsonObject(value))
      for (const key of Object.keys(value)) visit(value[key], `${location}.${key}`, key);
    if (Array.isArray(value) && !isGeneric) {
      const items = `${location}[]`;
      for (let index = 0; index < value.length; index++) visit(value[index], items, index);
    }
    path.pop();
  }
  visit(input, 'input', 'input');
  visit(expected, 'expected', 'expected');
  return locations;
}

/** The key order and the types that the earlier cases of one property use. */
interface Usage {
  keys: string[];
  types: Map<string, Set<string>>;
}

/** Finds the cases that give a part of a property's input or result a new type, or its keys a new order. */
export function* drifts(cases: readonly Case[]): Iterable<CaseFinding> {
  const usages = new Map<string, Usage>();
  // A case may be reimplemented just to change its types, so superseded cases are ignored.
  for (const testCase of withoutSuperseded(cases)) {
    if (lawOf(testCase) !== undefined) continue;
    const keys = Object.keys(testCase.input as JsonObject);
    const usage: Usage = usages.get(testCase.op) ?? { keys: [], types: new Map() };
    usages.set(testCase.op, usage);

    const usualOrder = usage.keys.filter((key) => keys.includes(key));
    if (keys.filter((key) => usualOrder.includes(key)).join() !== usualOrder.join()) {
      yield {
        testCase,
        at: ['input'],
        rule: 'key-order',
        severity: 'warning',
        message: `other cases have these keys in the order ${usualOrder.join(', ')}`,
      };
    }
    usage.keys = [...new Set([...usage.keys, ...keys])];

    for (const [location, types] of typesIn(testCase)) {
      const known = usage.types.get(location) ?? new Set(types.keys());
      usage.types.set(location, known);
      for (const [type, at] of types) {
        if (known.has(type)) continue;
        yield {
          testCase,
          at,
          rule: 'type-drift',
          severity: 'warning',
          message: `${location} has the type ${type} here, but ${[...known].join(' or ')} in other cases`,
        };
        known.add(type);
      }
    }
  }
}
