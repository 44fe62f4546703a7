import { type Case, isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import { aboutOp, entryOf } from '../../domain/profiles/load.js';
import { type Plan, WHOLE_RESULT } from '../../domain/profiles/plan.js';
import { uuidOf } from '../../domain/profiles/uuid.js';
import { at, type Step } from '../steps/steps.js';
import type { Argument } from '../steps/terms.js';
import { functionType, writablePlan } from '../writable.js';
import type { TrackCase } from './cases.js';
import type { Expressions } from './expressions.js';
import { data, type Expr, type Statement } from './model.js';
import type { Expectation, Scope } from './scope.js';
import { scriptStatements } from './script.js';
import { expecting, Statements } from './statements.js';

export type Test = { kind: 'skip'; reason: string } | { kind: 'program'; statements: Statement[] };

/** A generated test compares whole values, so the keys that the profile ignores are left out of them. */
function without(keys: readonly string[], value: Json): Json {
  if (Array.isArray(value)) return value.map((item) => without(keys, item));
  if (!isJsonObject(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept.map(([key, item]) => [key, without(keys, item)]));
}

function expectationIn({ op, rejects, expected }: Case, plan: Plan): Expectation {
  if (rejects) return { kind: 'refusal', message: rejects === true ? undefined : rejects };
  const value = plan.kind === 'returns' && expected !== undefined ? plan.expected : expected;
  if (value === undefined) return { kind: 'nothing' };
  const { ignored } = aboutOp(op).rules;
  return { kind: 'value', value: ignored ? without(ignored, value) : value };
}

/** Turns the cases of one exercise into programs. */
export class Tests {
  /** The input keys of each property, over all of its cases. */
  readonly #keys = new Map<string, Set<string>>();

  constructor(
    private readonly expressions: Expressions,
    cases: readonly TrackCase[],
  ) {
    for (const { testCase } of cases) {
      const plan = writablePlan(testCase, expressions.api.conventions.profile);
      if ('input' in plan) this.#addKeys(aboutOp(testCase.op).property, plan.input);
      if ('script' in plan)
        for (const { property, input } of plan.script.calls) this.#addKeys(property, input);
    }
  }

  #addKeys(property: string, input: object): void {
    this.#keys.set(property, new Set([...(this.#keys.get(property) ?? []), ...Object.keys(input)]));
  }

  of({ testCase, steps }: TrackCase): Test {
    const { conventions } = this.expressions.api;
    const { property, rules } = aboutOp(testCase.op);
    const plan = writablePlan(testCase, conventions.profile);
    // Steps can test what the profile has the runner skip, such as the identity of an object.
    const isOnlyForRunner = testCase.skip === entryOf(conventions.profile.cases, uuidOf(testCase))?.skip;
    if (plan.kind === 'skip' && !(steps && isOnlyForRunner)) return plan;
    const isScripted =
      plan.kind === 'script' || (plan.kind === 'steps' && !conventions.steps('tests', property));
    if (isScripted && !steps) {
      const statements = scriptStatements(plan.script, {
        call: (called, input) => this.#call(called, input),
        variableName: (name) => this.expressions.api.variableName(name),
        sampleOf: (called) => this.#sampleOf(called),
      });
      return { kind: 'program', statements };
    }
    const given = 'input' in plan ? plan.input : testCase.input;
    const input: JsonObject = isJsonObject(given) ? given : {};
    const entries = Object.entries(input).map(([key, value]): [string, Expr] => [
      key,
      this.#data(key, value),
    ]);
    const scope = expecting(
      this.#scope(property, new Map([['input', data(input, 'input')], ...entries])),
      expectationIn(testCase, plan),
    );
    const expected = scope.data.get('expected');
    if (expected && conventions.profile.bigIntegers?.includes(WHOLE_RESULT))
      expected.slot.declared = { kind: 'bigint' };
    const chosen = steps ?? this.#stepsOf(property);
    const statements = new Statements(this.expressions, rules).of(chosen, scope);
    if (statements.length > 0) return { kind: 'program', statements };
    throw (chosen[0] ?? scope).origin.error(
      `the test for ${JSON.stringify(testCase.description)} would be empty`,
    );
  }

  #sampleOf(property: string): Json | undefined {
    const { sample, steps } = entryOf(this.expressions.api.conventions.profile.properties, property) ?? {};
    return steps ? [] : (sample as Json | undefined);
  }

  #data(key: string, value: Json): Expr {
    const { profile } = this.expressions.api.conventions;
    const given = data(value, key);
    given.slot.declared = profile.bigIntegers?.includes(key)
      ? { kind: 'bigint' }
      : functionType([value], profile);
    return given;
  }

  #scope(property: string, values: Map<string, Expr>): Scope {
    const { conventions } = this.expressions.api;
    const { tolerance, unordered, mayOmit } = entryOf(conventions.profile.properties, property) ?? {};
    return {
      data: values,
      expectation: { kind: 'nothing' },
      comparison: { tolerance, unordered, mayOmit, ...entryOf(conventions.own.compare, property) },
      variables: new Map(),
      origin: conventions.origin(false, ['tests', property]),
    };
  }

  /** Without steps, a property is a function of its input keys. */
  #stepsOf(property: string): Step[] {
    const { conventions } = this.expressions.api;
    const written = conventions.steps('tests', property);
    if (written) return written;
    const args = [...(this.#keys.get(property) ?? [])].map(
      (key): Argument => ({ term: { kind: 'data', key }, label: key }),
    );
    const step: Step = {
      kind: 'equal',
      actual: { kind: 'call', name: [property], args, isNew: false },
      expected: { kind: 'data', key: 'expected' },
      origin: conventions.origin(false, ['tests', property]),
      usesExpected: true,
    };
    return [step];
  }

  /** A script calls a property in the way that the property's own test does. */
  #call(property: string, input: Map<string, Expr>): Expr {
    const [step, second] = this.#stepsOf(property) as [Step, ...Step[]];
    if (step.kind !== 'equal' || second)
      throw step.origin.error(
        `other cases call ${property} too, so this must be one expression, or they need steps under "cases"`,
      );
    const scope = { ...this.#scope(property, input), origin: step.origin };
    return at(step.origin, () => this.expressions.value(step.actual, scope));
  }
}
