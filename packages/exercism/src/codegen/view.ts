// What templates are given for one exercise. All text from the data is already a literal or an identifier.
import type { Case, Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { aboutOp, entryOf, profileOf } from '../profiles/load.js';
import { type Plan, planOf, type Script } from '../profiles/plan.js';
import type { Language } from './language.js';
import { Names, styled } from './names.js';
import { type Signature, signaturesOf } from './signatures.js';
import { Inference } from './types.js';

/** A text as a literal, and as a name in each style. */
function titled(text: string, names: Names, language: Language): Record<string, string> {
  const words = styled(`x ${text}`, 'snake').slice(2, 100) || 'case';
  return {
    literal: language.string(text),
    snake: names.claim(words),
    pascal: names.claim(styled(`x ${words}`, 'pascal').slice(1)),
  };
}

/** A function that is unknown to the profile cannot be written, and its text is never taken for code. */
function writablePlan(testCase: Case, { functions }: Profile): Plan {
  const plan = testCase.skip === undefined ? planOf(testCase) : { skip: testCase.skip };
  const unknown =
    functions &&
    'input' in plan &&
    Object.values(plan.input).find((value) => typeof value === 'string' && !entryOf(functions, value));
  if (unknown) return { skip: `the profile names no function ${unknown}` };
  return 'expected' in plan && Object(plan.expected).$law
    ? { skip: 'it checks a law, which only the runner can' }
    : plan;
}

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

  of(included: ReadonlySet<Case>): Record<string, unknown> {
    const { slug, language } = this;
    const chosen = this.#plans.filter(({ testCase }) => included.has(testCase));
    const [testNames, groupNames] = [new Names(), new Names()];
    const tests = chosen.map(({ testCase: { groups = [], description }, property, plan }, index) => {
      const shared = (other: string[] = []): number =>
        [...groups, undefined].findIndex((group, depth) => group === undefined || group !== other[depth]);
      const before = chosen[index - 1]?.testCase.groups ?? [];
      const startsSection =
        groups.length > 0 && (shared(before) < groups.length || before.length > groups.length);
      return {
        title: titled(description, testNames, language),
        path: language.string([...groups, description].join(' -> ')),
        depth: groups.length,
        opens: groups
          .map((group, depth) => ({ literal: language.string(group), depth }))
          .slice(shared(before)),
        closes: groups
          .map((_, depth) => depth)
          .slice(shared(chosen[index + 1]?.testCase.groups))
          .reverse(),
        section: startsSection ? titled(groups.join(' -> '), groupNames, language) : undefined,
        property,
        ...this.#body(property, plan),
      };
    });
    const functions = [...this.#signatures].map(([property, signature]) => ({
      ...this.#function(property, signature),
      tests: tests.filter((test) => test.property === property && 'call' in test),
    }));
    const records = this.#inference.records.map(({ name, fields }) => ({
      name,
      hasReservedKey: fields.some(({ key }) => language.set.reserved?.includes(key)),
      fields: fields.map(({ key, type, optional }) => ({
        key: language.string(key),
        name: language.field(key),
        type: language.type(type),
        optional,
      })),
    }));
    const names = {
      slug,
      camel: styled(slug, 'camel'),
      pascal: styled(slug, 'pascal'),
      snake: styled(slug, 'snake'),
    };
    return {
      exercise: { ...names, hasFixtures: chosen.some(({ testCase }) => testCase.files) },
      functions,
      records,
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
    if ('skip' in plan) return { skip: language.string(plan.skip) };
    if ('script' in plan) return { script: this.#script(plan.script) };
    const call = this.#call(property, ({ key, type }) =>
      language.value(entryOf<Json>(plan.input, key) ?? null, type, this.#profile.functions),
    );
    return 'rejects' in plan
      ? { ...call, rejects: true }
      : {
          ...call,
          expected: language.value(plan.expected, (this.#signatures.get(property) as Signature).result),
        };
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
      checks: checks.map((check) =>
        'holds' in check
          ? { holds: language.expression(check.holds) }
          : { actual: language.expression(check.equal[0]), expected: language.expression(check.equal[1]) },
      ),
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
): Record<string, unknown> {
  return new ExerciseView(slug, cases, language).of(included);
}
