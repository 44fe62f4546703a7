// What a template set of version 1 is given for one exercise: a function for each property, and no settings.
import type { Case, Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { aboutOp, entryOf, profileOf } from '../../domain/profiles/load.js';
import type { Plan, Script } from '../../domain/profiles/plan.js';
import type { Language } from '../language.js';
import { Names, styled } from '../names.js';
import { Inference } from '../types.js';
import type { View } from '../view/exercise.js';
import { recordsView } from '../view/records.js';
import { slugNames, titlesOf } from '../view/titles.js';
import { writablePlan } from '../writable.js';
import { type Signature, signaturesOf } from './signatures.js';

class ExerciseView {
  readonly #profile: Profile;
  readonly #inference: Inference;
  readonly #signatures: Map<string, Signature>;
  readonly #functionNames = new Map<string, string>();
  readonly #plans: { testCase: Case; property: string; plan: Plan }[];

  constructor(
    private readonly slug: string,
    all: readonly Case[],
    private readonly language: Language,
  ) {
    const { reserved = [], naming } = language.set;
    this.#profile = profileOf(slug);
    this.#plans = all.map((testCase) => ({
      testCase,
      property: aboutOp(testCase.op).property,
      plan: writablePlan(testCase, this.#profile),
    }));
    const properties = new Set([
      ...this.#plans.map(({ property }) => property),
      ...Object.keys(this.#profile.properties),
    ]);
    const names = new Names(reserved);
    for (const property of properties)
      this.#functionNames.set(property, names.claim(styled(property, naming.function)));
    this.#inference = new Inference(names);
    this.#signatures = signaturesOf(slug, this.#plans, this.#profile, this.#inference);
  }

  of(included: ReadonlySet<Case>): View {
    const { slug, language } = this;
    const chosen = this.#plans.filter(({ testCase }) => included.has(testCase));
    const titles = titlesOf(
      chosen.map(({ testCase }) => testCase),
      language,
    );
    const tests = chosen.map(({ property, plan }, index) => ({
      ...titles[index],
      property,
      ...this.#body(property, plan),
    }));
    const functions = [...this.#signatures].map(([property, signature]) => ({
      ...this.#function(property, signature),
      tests: tests.filter((test) => test.property === property && 'call' in test),
    }));
    return {
      exercise: { ...slugNames(slug), hasFixtures: chosen.some(({ testCase }) => testCase.files) },
      functions,
      records: recordsView(this.#inference.records, language),
      tests,
    };
  }

  #function(property: string, { parameters, result, fails }: Signature) {
    const { language } = this;
    const names = new Names(language.set.reserved);
    const { tolerance, unordered, mayOmit } = entryOf(this.#profile.properties, property) ?? {};
    return {
      name: this.#functionNames.get(property),
      pascal: styled(property, 'pascal'),
      parameters: parameters.map(({ key, type }) => ({
        name: names.claim(styled(key, language.set.naming.parameter)),
        type: language.type(type),
      })),
      result: language.type(result),
      isScalar: !result.nullable && ['bool', 'int', 'string'].includes(result.kind),
      fails,
      tolerance,
      mayOmit: mayOmit?.map((key) => language.string(key)).join(', '),
      unordered: unordered?.map((key) => language.string(key)).join(', '),
    };
  }

  #call(property: string, spell: (parameter: Signature['parameters'][number]) => string) {
    const signature = this.#signatures.get(property) as Signature;
    const described = this.#function(property, signature);
    const args = signature.parameters.map(spell);
    const text = this.language.sequence(['call'], args, { name: described.name ?? '' });
    return {
      function: described,
      call: text,
      arguments: described.parameters.map(({ name }, index) => ({ name, value: args[index] })),
    };
  }

  #body(property: string, plan: Plan): object {
    const { language } = this;
    if (plan.kind === 'skip') return { skip: language.string(plan.reason) };
    if (plan.kind === 'script' || plan.kind === 'steps') return { script: this.#script(plan.script) };
    const call = this.#call(property, ({ key, type }) =>
      language.value(entryOf<Json>(plan.input, key) ?? null, type, this.#profile.functions),
    );
    if (plan.kind === 'rejects') return { ...call, rejects: true };
    const { result } = this.#signatures.get(property) as Signature;
    return { ...call, expected: language.value(plan.expected, result) };
  }

  #script({ repeat, calls, checks, varies }: Script): object {
    const { language } = this;
    return {
      repeat,
      calls: calls.map(({ name, property, input }) => ({
        name: language.expression({ variable: name }),
        ...this.#call(property, ({ key, type }) => {
          const given = entryOf(input, key) ?? { value: null };
          return 'value' in given ? language.value(given.value, type) : language.expression(given);
        }),
      })),
      checks: checks.map((check) => {
        if ('holds' in check) return { holds: language.expression(check.holds) };
        const [actual, expected] = check.equal;
        return { actual: language.expression(actual), expected: language.expression(expected) };
      }),
      varies: varies && { of: language.expression(varies.of), atLeast: varies.atLeast },
    };
  }
}

/** Types come from all the cases, so leaving one out changes no signature. */
export function viewOf(
  slug: string,
  cases: readonly Case[],
  included: ReadonlySet<Case>,
  language: Language,
): View {
  return new ExerciseView(slug, cases, language).of(included);
}
