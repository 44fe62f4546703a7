import type { Case, Format } from '@conformkit/core';
import { fromJson, toHex, toJson } from '../domain/json-values.js';
import { NULL_MONTH } from '../domain/tags.js';
import { SbeError } from '../reference/error.js';
import { schemaOf } from '../reference/schema.js';
import { type Plan, readPlan } from './plan.js';

type PartialCase = Pick<Case, 'id' | 'op' | 'input' | 'expected'>;

/** No case if the reference refuses it: a plan may give null for a required field, or inject an unknown message. */
function ifPossible(partial: () => PartialCase): PartialCase[] {
  try {
    return [partial()];
  } catch (error) {
    if (error instanceof SbeError) return [];
    throw error;
  }
}

function casesOf(plan: Plan): Case[] {
  const { injector, responder, injected, replies } = plan;
  const [writer, reader] = [schemaOf(injector.model), schemaOf(responder.model)];
  const input = {
    schema: responder.name,
    plan: plan.name,
    injected: injected.map(({ bytes }) => toHex(bytes)),
    replies,
  };
  const partials: PartialCase[] = [
    ...injected.flatMap(({ message, fields, bytes }, index) => [
      ...ifPossible(() => ({
        id: `encode-${index + 1}`,
        op: 'encode',
        input: { schema: injector.name, message, fields },
        expected: toHex(writer.encode(message, fromJson(fields))),
      })),
      ...ifPossible(() => {
        const decoded = reader.decode(bytes);
        const expected = { message: decoded.message, fields: toJson(decoded.fields) };
        return {
          id: `decode-${index + 1}`,
          op: 'decode',
          input: { schema: responder.name, hex: toHex(bytes) },
          expected,
        };
      }),
    ]),
    { id: 'respond', op: 'respond', input, expected: toHex(plan.response) },
  ];
  return partials.map((partial) => ({
    ...partial,
    id: `plan-${plan.testNumber}/${partial.id}`,
    description: plan.comment ?? `Test plan ${plan.testNumber}`,
    files: plan.files,
    level: 'required',
    specRef: 'SBE 1.0',
    tags: plan.isOfficial && partial.op === 'respond' ? ['plan', NULL_MONTH] : ['plan'],
  }));
}

/** The test plans of the FIX SBE conformance suite. */
export const testPlans: Format = {
  summary: 'a test plan, an object with "version", "inject" and "respond"',
  recognises: (document) => document.has('inject') || document.has('respond'),
  read: (document, notice) =>
    casesOf(readPlan(document, notice)).map((testCase) => document.locate(testCase, [])),
};
