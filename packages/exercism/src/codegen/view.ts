// What templates are given for one exercise. All text from the data is already a literal or an identifier.
import type { Case, Json } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { lawOf } from '../domain/law-name.js';
import { aboutOp, entryOf, profileOf } from '../domain/profiles/load.js';
import { type Plan, planOf, type Script } from '../domain/profiles/plan.js';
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

/** The case's plan, or a skip if it cannot be written as a test. A function's text in the data is never used as code. */
function writablePlan(testCase: Case, { functions }: Profile): Plan {
  if (testCase.skip !== undefined) return { kind: 'skip', reason: testCase.skip };
  const plan = planOf(testCase);
  if (functions && (plan.kind === 'returns' || plan.kind === 'rejects')) {
    const unknown = Object.values(plan.input).find(
      (value) => typeof value === 'string' && !entryOf(functions, value),
    );
    if (unknown) return { kind: 'skip', reason: `the profile names no function ${unknown}` };
  }
  if (plan.kind === 'returns' && lawOf(testCase))
    return { kind: 'skip', reason: 'it checks a law, which only the runner can' };
  return plan;
}

/** How many groups two cases share, counted from the outermost. */
function sharedDepth(groups: readonly string[], other: readonly string[]): number {
  let depth = 0;
  while (depth < groups.length && groups[depth] === other[depth]) depth++;
  return depth;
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
      const before = chosen[index - 1]?.testCase.groups ?? [];
      const after = chosen[index + 1]?.testCase.groups ?? [];
      const alreadyOpen = sharedDepth(groups, before);
      const startsSection =
        groups.length > 0 && (alreadyOpen < groups.length || before.length > groups.length);
      return {
        title: titled(description, testNames, language),
        path: language.string([...groups, description].join(' -> ')),
        depth: groups.length,
        opens: groups.map((group, depth) => ({ literal: language.string(group), depth })).slice(alreadyOpen),
        closes: groups
          .map((_, depth) => depth)
          .slice(sharedDepth(groups, after))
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
): Record<string, unknown> {
  return new ExerciseView(slug, cases, language).of(included);
}
