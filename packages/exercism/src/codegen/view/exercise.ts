// What templates are given for one exercise. All text from the data is already a literal or an identifier.
import type { Case } from '@conformkit/core';
import type { Conversion } from '#schemas/conversion';
import type { Language } from '../language.js';
import { Names } from '../names.js';
import { Api } from '../program/api.js';
import { trackCases } from '../program/cases.js';
import { Expressions } from '../program/expressions.js';
import type { Callee } from '../program/model.js';
import { type Test, Tests } from '../program/tests.js';
import type { Conventions } from '../settings/conventions.js';
import { Inference } from '../types.js';
import { type FunctionView, functionView } from './functions.js';
import { recordsView } from './records.js';
import { Speller } from './speller.js';
import { StatementsView, type Tools } from './statements.js';
import { slugNames, titlesOf } from './titles.js';
import { Typing } from './typing.js';

export interface View {
  exercise: Record<string, unknown>;
  tests: Record<string, unknown>[];
  [variable: string]: unknown;
}

const distinct = (texts: readonly (string | string[] | undefined)[]): string[] => [
  ...new Set(texts.flatMap((text) => text ?? [])),
];

function testView(
  test: Test,
  tools: Tools,
): { skip?: string; single?: Record<string, unknown>; statements?: unknown[] } {
  if (test.kind === 'skip') return { skip: tools.language.string(test.reason) };
  const { lines, single } = new StatementsView(test.statements, tools);
  return { statements: lines, single };
}

function typesView(api: Api, declared: readonly Callee[], { functionOf, language }: Tools) {
  return [...api.owners.values()].map((owner) => {
    const members = declared.filter((callee) => callee.owner === owner).map(functionOf);
    const ofKind = (...kinds: string[]): FunctionView[] => members.filter(({ kind }) => kinds.includes(kind));
    return {
      name: owner.name,
      type: language.type(owner.type),
      options: owner.options,
      declaration: owner.conversion?.declare,
      constructor: ofKind('constructor')[0],
      methods: ofKind('method', 'static'),
      attributes: ofKind('attribute').map((attribute) => ({ ...attribute, type: attribute.result })),
    };
  });
}

/** What the conversions add to the stub. `signatures` is all the text of its types. */
function stubExtras(api: Api, used: ReadonlySet<Conversion>, signatures: string) {
  const all = Object.values(api.conventions.conversions);
  const inSignatures = all.filter(
    ({ type }) => type !== undefined && signatures.includes(JSON.stringify(type).slice(1, -1)),
  );
  const named = inSignatures.filter(
    (conversion) => used.has(conversion) || api.declaredConversions.has(conversion),
  );
  const ofOwners = [...api.owners.values()].map(({ conversion }) => conversion?.declare);
  const declarations = distinct([...used, ...named].map(({ declare }) => declare));
  return {
    stubImports: distinct([
      ...named.map((conversion) => conversion.import),
      ...[...used, ...named].map(({ stubImport }) => stubImport),
    ]).sort(),
    declarations: declarations.filter((text) => !ofOwners.includes(text)),
  };
}

/**
 * Types come from all the cases, so leaving one out changes no signature. `isComplete` says that these are all the
 * cases there are, so that a setting which none of them uses is a mistake.
 */
export function viewOf(
  {
    cases,
    included,
    isComplete,
  }: { cases: readonly Case[]; included: ReadonlySet<Case>; isComplete: boolean },
  conventions: Conventions,
  language: Language,
): View {
  const api = new Api(conventions, language);
  const expressions = new Expressions(api);
  const all = trackCases(cases, included, conventions);
  const writer = new Tests(expressions, all);
  const chosen = all
    .map((item) => ({ ...item, test: writer.of(item) }))
    .filter(({ isIncluded }) => isIncluded);

  const callees = [...api.callees.values()];
  const taken = [
    ...(language.set.reserved ?? []),
    ...api.owners.keys(),
    ...callees.filter(({ owner }) => !owner).map(({ name }) => name),
  ];
  const inference = new Inference(new Names(taken), {
    record: (name) => conventions.rename(conventions.recordName(name)) ?? conventions.recordName(name),
    field: (key) => conventions.rename(key),
    maps: conventions.profile.code?.maps ?? [],
  });
  const typing = new Typing(inference);
  // Parameters come first, since their keys make better names for records than results do.
  for (const { slot } of callees.flatMap(({ parameters }) => parameters)) typing.of(slot);
  const views = new Map(callees.map((callee) => [callee, functionView(callee, typing, language)]));
  const speller = new Speller(language, typing, conventions.profile.functions);
  const tools: Tools = {
    language,
    typing,
    speller,
    errors: new Set(),
    functionOf: (callee) => views.get(callee) as FunctionView,
  };
  const titles = titlesOf(
    chosen.map(({ testCase }) => testCase),
    language,
  );
  const tests = chosen.map(({ test }, index) => ({ ...titles[index], ...testView(test, tools) }));

  const declared = callees.filter(({ rules }) => rules.declared !== false);
  const functions = declared.filter(({ owner }) => !owner).map(tools.functionOf);
  const types = typesView(api, declared, tools);
  const constants = [...api.constants].map(([name, { value, slot }]) => ({
    name,
    type: language.type(typing.of(slot)),
    value: language.string(value),
  }));
  const records = recordsView(inference.records, language);
  const errors = [...tools.errors].filter((name) => !language.set.errorTypes?.includes(name));
  if (isComplete) {
    expressions.checkKeys();
    conventions.checkAllUsed();
  }
  const used = [...speller.conversions];
  return {
    exercise: {
      ...slugNames(conventions.slug),
      module: conventions.own.module,
      options: conventions.options,
      hasFixtures: chosen.some(({ testCase }) => testCase.files),
    },
    uses: distinct([...speller.uses, ...errors]).sort(),
    imports: distinct(used.flatMap((conversion) => [conversion.import, conversion.testImport])).sort(),
    support: distinct(used.map(({ support }) => support)),
    ...stubExtras(api, speller.conversions, JSON.stringify([functions, types, records])),
    constants,
    errors,
    records,
    types,
    functions: functions.map((view) => ({
      ...view,
      tests: tests.filter(({ single }) => single?.function === view),
    })),
    tests,
  };
}
