import type { Case, JsonObject } from '@conformkit/core';
import { lawOf } from '../../law-name.js';
import { isPublished } from '../../published.js';
import { withConstants } from '../constants.js';
import { aboutOp, entryOf, usesOwnProfiles } from '../load.js';
import { uuidOf } from '../uuid.js';
import type { Detector, Need, Subject } from './need.js';
import { bigInteger, missingTolerance } from './numbers.js';
import { hiddenAssertions, unknownOperation } from './operations.js';
import { freeOrder, functionAsText, missingFile, prose, unknownConstant } from './texts.js';

const DETECTORS: Detector[] = [
  unknownOperation,
  hiddenAssertions,
  functionAsText,
  missingFile,
  prose,
  unknownConstant,
  missingTolerance,
  bigInteger,
  freeOrder,
];

function messageOf({ problem, rules, profile, plain }: Need, slug: string, subject: Subject): string {
  const input = subject.rules.input ?? Object.keys(Object(subject.testCase.input));
  const written = JSON.stringify({ properties: { [subject.property]: { input, ...rules } }, ...profile });
  const remedy = `Put this in DIR/${slug}.json and pass --profiles DIR: ${written}`;
  const otherwise =
    plain === undefined
      ? ''
      : ` If it is ordinary data, give the property "plain":${JSON.stringify([plain])} instead.`;
  return `needs a profile: ${problem}. ${remedy}${otherwise}`;
}

/** Says why a case cannot be tested with the profile that its exercise has, and what to write. */
export function profileNeedOf(testCase: Case): string | undefined {
  const { slug, property, profile, rules } = aboutOp(testCase.op);
  const uuid = uuidOf(testCase);
  if (testCase.skip !== undefined || lawOf(testCase) !== undefined || entryOf(profile.cases, uuid))
    return undefined;
  const { plain = [] } = rules;
  const given = Object.entries(withConstants(testCase.input, profile.constants) as JsonObject);
  const hasResult = testCase.expected !== undefined && !testCase.rejects && !plain.includes('');
  const subject: Subject = {
    testCase,
    uuid,
    property,
    profile,
    rules,
    input: Object.fromEntries(given.filter(([key]) => !plain.includes(key))),
    expected: hasResult ? withConstants(testCase.expected ?? null, profile.constants) : undefined,
  };
  // A case without a uuid, such as a generated one, was written for the profile. Its texts may look like anything.
  const detectors = uuid === undefined && rules.input ? [unknownOperation] : DETECTORS;
  for (const detect of detectors) {
    const need = detect(subject);
    if (need) return messageOf(need, slug, subject);
  }
  return undefined;
}

/** One line about those of an exercise's cases that need a profile. */
export function needsAmong(cases: readonly Case[]): string | undefined {
  // The kit's profiles cover all published cases, and looking through those would slow every command.
  const doubtful = usesOwnProfiles() ? cases : cases.filter((testCase) => !isPublished(testCase));
  const [first, ...others] = doubtful.filter((testCase) => profileNeedOf(testCase) !== undefined);
  if (!first) return undefined;
  const more = others.length > 0 ? ` ${others.length} more in this file; "lint" lists them.` : '';
  return `${first.id} is not tested, because it ${profileNeedOf(first)}${more}`;
}
