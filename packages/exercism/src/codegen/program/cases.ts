import { type Case, didYouMean, isJsonObject, type Json } from '@conformkit/core';
import { aboutOp, entryOf } from '../../domain/profiles/load.js';
import { uuidOf } from '../../domain/profiles/uuid.js';
import type { Conventions } from '../settings/conventions.js';
import type { Step } from '../steps/steps.js';
import { expectationOf } from './operations.js';

/** A case, and the steps that are written for it alone. */
export interface TrackCase {
  testCase: Case;
  steps?: Step[];
  isIncluded: boolean;
}

function expecting(testCase: Case, expected: Json | undefined): Case {
  const expectation = expectationOf(expected);
  if (expectation.kind === 'refusal')
    return { ...testCase, expected: undefined, rejects: expectation.message ?? true };
  return { ...testCase, expected, rejects: undefined };
}

function changed(testCase: Case, conventions: Conventions): Case {
  const uuid = uuidOf(testCase);
  const own = entryOf(conventions.own.cases, uuid);
  if (!own) return testCase;
  const at = (key: string): Json | undefined =>
    conventions.settings.document.at(['exercises', conventions.slug, 'cases', String(uuid), key]);
  const input = at('input');
  const result = { ...testCase, skip: own.skip ?? testCase.skip };
  if (isJsonObject(input) && isJsonObject(testCase.input)) result.input = { ...testCase.input, ...input };
  return at('expected') === undefined ? result : expecting(result, at('expected'));
}

function extraCases(conventions: Conventions, properties: ReadonlySet<string>): TrackCase[] {
  const { slug, settings, own } = conventions;
  return (own.extra ?? []).map(({ description, property, steps }, index) => {
    const at = (key: string): Json | undefined =>
      settings.document.at(['exercises', slug, 'extra', index, key]);
    const origin = conventions.origin(true, ['extra', index]);
    if (steps === undefined && (property === undefined || at('expected') === undefined))
      throw origin.error('an extra case needs "steps", or else "property", "input" and "expected"');
    if (property !== undefined && !properties.has(property))
      throw conventions
        .origin(true, ['extra', index, 'property'])
        .error(`there is no such property.${didYouMean(property, properties)}`);
    const testCase: Case = {
      id: `${slug}/extra-${index}`,
      op: `${slug}/${property ?? ''}`,
      description,
      input: at('input') ?? {},
      level: 'required',
      tags: [],
    };
    return {
      testCase: expecting(testCase, at('expected')),
      steps: steps === undefined ? undefined : conventions.read(steps, true, ['extra', index, 'steps']),
      isIncluded: true,
    };
  });
}

/** The cases as the track has them: with its changes, and its extra cases at the end. */
export function trackCases(
  cases: readonly Case[],
  included: ReadonlySet<Case>,
  conventions: Conventions,
): TrackCase[] {
  const { slug, settings, own, profile } = conventions;
  const properties = new Set([
    ...cases.map(({ op }) => aboutOp(op).property),
    ...Object.keys({ ...profile.properties, ...profile.code?.tests }),
  ]);
  settings.checkKeys(['exercises', slug, 'compare'], properties, 'there is no such property');
  const added = (own.extra ?? []).flatMap(({ property }) =>
    entryOf(own.tests, property) ? [String(property)] : [],
  );
  const all = new Set([...properties, ...added]);
  settings.checkKeys(['exercises', slug, 'tests'], all, 'there is no such property');
  const canonical = cases.map((testCase) => ({
    testCase: changed(testCase, conventions),
    steps: conventions.caseSteps(uuidOf(testCase)),
    isIncluded: included.has(testCase),
  }));
  return [...canonical, ...extraCases(conventions, all)];
}
