// Settings that are valid in themselves, but would leave a case unchecked or check the wrong thing.
import { type Case, isJsonObject, type Json, stringifyJson } from '@conformkit/core';
import { aboutOp, entryOf } from '../../domain/profiles/load.js';
import { uuidOf } from '../../domain/profiles/uuid.js';
import type { Step } from '../steps/steps.js';
import type { Conventions } from './conventions.js';

const ofProperty = (cases: readonly Case[], property: string): Case[] =>
  cases.filter(({ op }) => aboutOp(op).property === property);

const readsExpected = (step: Step): boolean =>
  step.usesExpected || step.kind === 'perform' || ('body' in step && step.body.some(readsExpected));

/** Steps may ignore `$expected` only if it is the same in all their cases. */
function checkExpectedIsRead(cases: readonly Case[], conventions: Conventions): void {
  const { own, profile } = conventions;
  for (const property of Object.keys(own.tests ?? {})) {
    if (conventions.steps('tests', property)?.some(readsExpected)) continue;
    const values = ofProperty(cases, property)
      .filter((testCase) => !entryOf({ ...profile.cases, ...own.cases }, uuidOf(testCase)))
      .flatMap(({ expected }) => (expected === undefined ? [] : stringifyJson(expected)));
    if (new Set(values).size > 1)
      throw conventions
        .origin(true, ['tests', property])
        .error('no step uses $expected, so the cases would go unchecked. Add "== $expected" to a step');
  }
}

/** Only the track's own steps can read a key that no canonical case has. */
function checkInputKeys(cases: readonly Case[], { own, settings, slug }: Conventions): void {
  const check = (path: (string | number)[], property: string): void => {
    if (entryOf(own.tests, property)) return;
    const keys = ofProperty(cases, property).flatMap(({ input }) => Object.keys(input ?? {}));
    settings.checkKeys(['exercises', slug, ...path, 'input'], new Set(keys), `${property} has no such input`);
  };
  for (const [index, { property, steps }] of (own.extra ?? []).entries())
    if (property !== undefined && steps === undefined) check(['extra', index], property);
  for (const testCase of cases) {
    const uuid = String(uuidOf(testCase));
    if (entryOf(own.cases, uuid)?.steps === undefined) check(['cases', uuid], aboutOp(testCase.op).property);
  }
}

function messagesIn(value: Json | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(messagesIn);
  if (!isJsonObject(value)) return [];
  return typeof value.error === 'string' ? [value.error] : Object.values(value).flatMap(messagesIn);
}

function checkMessages(cases: readonly Case[], { own, settings, slug }: Conventions): void {
  const path = ['exercises', slug];
  const known = new Set([
    ...cases.flatMap(({ rejects, input }) => (typeof rejects === 'string' ? rejects : messagesIn(input))),
    ...messagesIn(settings.document.at(path)),
    // The key for a refusal that has no canonical message.
    '',
  ]);
  for (const place of [path, ...Object.keys(own.calls ?? {}).map((name) => [...path, 'calls', name])])
    settings.checkKeys([...place, 'refusal', 'messages'], known, 'no case expects this message');
}

/** `cases` are all of the exercise's canonical cases, superseded ones too. */
export function checkAgainstCases(cases: readonly Case[], conventions: Conventions): void {
  checkExpectedIsRead(cases, conventions);
  checkInputKeys(cases, conventions);
  checkMessages(cases, conventions);
}
