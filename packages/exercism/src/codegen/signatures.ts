import type { Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { entryOf } from '../profiles/load.js';
import type { Plan } from '../profiles/plan.js';
import { ANY, type Inference, type Type } from './types.js';

export interface Signature {
  parameters: { key: string; type: Type }[];
  result: Type;
  /** Whether some input is rejected. */
  fails: boolean;
}

/** What the cases show of one property. An input that a script computes is there, with no value. */
interface Uses {
  inputs: Record<string, Json | undefined>[];
  results: Json[];
  fails: boolean;
}

const PREDICATES = ['not', 'divides', 'startsWith', 'contains', 'and', 'or', '<='];

function usesIn(plans: readonly { property: string; plan: Plan }[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  const of = (property: string): Uses =>
    uses.get(property) ??
    (uses.set(property, { inputs: [], results: [], fails: false }).get(property) as Uses);
  for (const { property, plan } of plans) {
    if ('skip' in plan) continue;
    if ('script' in plan) {
      for (const call of plan.script.calls) {
        of(call.property).inputs.push(
          Object.fromEntries(
            Object.entries(call.input).map(([key, given]) => [
              key,
              'value' in given ? given.value : undefined,
            ]),
          ),
        );
      }
    } else {
      of(property).inputs.push(plan.input);
      if ('rejects' in plan) of(property).fails = true;
      else of(property).results.push(plan.expected);
    }
  }
  return uses;
}

function functionType(values: readonly Json[], { functions }: Profile): Type | undefined {
  const named = values.flatMap((value) => entryOf(functions, value) ?? []);
  const isPredicate = named.every(
    ({ body }) => typeof body === 'boolean' || (Array.isArray(body) && PREDICATES.includes(body[0])),
  );
  return (
    named[0] && {
      kind: 'function',
      arity: named[0].parameters.length,
      result: isPredicate ? { kind: 'bool' } : ANY,
    }
  );
}

/** Each property's parameter and result types, from all that its cases pass and expect. */
export function signaturesOf(
  slug: string,
  plans: readonly { property: string; plan: Plan }[],
  profile: Profile,
  inference: Inference,
): Map<string, Signature> {
  const uses = usesIn(plans);
  const signatures = [...uses].map(([property, { inputs, results, fails }]): [string, Signature] => {
    const typeOf = (key: string, values: Json[], hint: string): Type =>
      profile.bigIntegers?.includes(key)
        ? { kind: 'bigint' }
        : (functionType(values, profile) ?? inference.typeOf(values, hint));
    const parameters = [...new Set(inputs.flatMap(Object.keys))].map((key) => {
      const values = inputs.map((input) => (Object.hasOwn(input, key) ? input[key] : null));
      return {
        key,
        type: typeOf(
          key,
          values.filter((value) => value !== undefined),
          key,
        ),
      };
    });
    const { sample, steps } = entryOf(profile.properties, property) ?? {};
    const samples = sample === undefined ? results : [...results, sample as Json];
    const result: Type = steps
      ? { kind: 'list', item: ANY }
      : typeOf('', samples, `${uses.size > 1 ? property : slug} result`);
    return [property, { parameters, result, fails }];
  });
  return new Map(signatures);
}
