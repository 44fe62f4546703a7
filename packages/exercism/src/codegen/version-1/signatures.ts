import type { Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import type { Expression } from '../../domain/profiles/expressions.js';
import { entryOf } from '../../domain/profiles/load.js';
import { type Plan, WHOLE_RESULT } from '../../domain/profiles/plan.js';
import { ANY, type Inference, type Type } from '../types.js';
import { functionType } from '../writable.js';

export interface Signature {
  parameters: { key: string; type: Type }[];
  result: Type;
  /** Whether some input is rejected. */
  fails: boolean;
}

/** How the cases call one property. An input that a script computes has the value `undefined`. */
interface Uses {
  inputs: Record<string, Json | undefined>[];
  results: Json[];
  fails: boolean;
}

/** The parts of a call's input that are known before the script runs. */
function literalsIn(input: Record<string, Expression>): Record<string, Json | undefined> {
  return Object.fromEntries(
    Object.entries(input).map(([key, given]) => [key, 'value' in given ? given.value : undefined]),
  );
}

function usesIn(plans: readonly { property: string; plan: Plan }[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  function usesOf(property: string): Uses {
    const found = uses.get(property) ?? { inputs: [], results: [], fails: false };
    uses.set(property, found);
    return found;
  }
  for (const { property, plan } of plans) {
    switch (plan.kind) {
      case 'skip':
        break;
      case 'steps':
      case 'script':
        for (const call of plan.script.calls) usesOf(call.property).inputs.push(literalsIn(call.input));
        break;
      case 'rejects':
        usesOf(property).inputs.push(plan.input);
        usesOf(property).fails = true;
        break;
      case 'returns':
        usesOf(property).inputs.push(plan.input);
        usesOf(property).results.push(plan.expected);
    }
  }
  return uses;
}

/** Each property's parameter and result types, from all that its cases pass and expect. */
export function signaturesOf(
  slug: string,
  plans: readonly { property: string; plan: Plan }[],
  profile: Profile,
  inference: Inference,
): Map<string, Signature> {
  const uses = usesIn(plans);

  function typeOf(key: string, values: Json[], recordName: string): Type {
    if (profile.bigIntegers?.includes(key)) return { kind: 'bigint' };
    return functionType(values, profile) ?? inference.typeOf(values, recordName);
  }

  function parameterType(key: string, inputs: Uses['inputs']): Type {
    const values = inputs.map((input) => (Object.hasOwn(input, key) ? input[key] : null));
    const literals = values.filter((value) => value !== undefined);
    return typeOf(key, literals, key);
  }

  function resultType(property: string, results: Json[]): Type {
    const { sample, steps } = entryOf(profile.properties, property) ?? {};
    if (steps) return { kind: 'list', item: ANY };
    const samples = sample === undefined ? results : [...results, sample as Json];
    return typeOf(WHOLE_RESULT, samples, `${uses.size > 1 ? property : slug} result`);
  }

  const signatures = new Map<string, Signature>();
  for (const [property, { inputs, results, fails }] of uses) {
    const keys = [...new Set(inputs.flatMap(Object.keys))];
    const parameters = keys.map((key) => ({ key, type: parameterType(key, inputs) }));
    signatures.set(property, { parameters, result: resultType(property, results), fails });
  }
  return signatures;
}
