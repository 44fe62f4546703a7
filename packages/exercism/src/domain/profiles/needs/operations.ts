import { isJsonObject, type Json, type JsonObject, jsonEqual } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { entryOf } from '../load.js';
import { type Detector, findInInput, type Need, quote, type Subject, scriptOutline } from './need.js';
import { isFraction } from './numbers.js';

type Assertion = NonNullable<PropertyProfile['steps']>['assertions'][number];

const NAME_KEYS = ['operation', 'op', 'command', 'action', 'method', 'call', 'type'];
const LIST_KEY = /(operations|ops|commands|steps|actions|calls|events)$/i;
const ASSERTION_KEY = /^(expect(ed|s)?|should|assert(s|ion)?|must)($|[^a-z])/;
const OUTCOME_KEY = /^(results?|returns?|output|want|error|throws|raises|fails|succeeds|success|ok)$/;

const stepsIn = (list: Json | undefined): JsonObject[] =>
  Array.isArray(list) ? list.filter(isJsonObject) : [];
const isAssertionKey = (key: string): boolean => ASSERTION_KEY.test(key) || OUTCOME_KEY.test(key);
const isEmpty = (expected: Json | undefined): boolean => expected === null || jsonEqual(expected, {});

function nameKeyOf(step: JsonObject): string | undefined {
  return [...NAME_KEYS, ...Object.keys(step)].find((key) => typeof entryOf(step, key) === 'string');
}

function isOperationList(key: string, list: Json): boolean {
  if (!Array.isArray(list) || list.length === 0) return false;
  const hasName = (step: JsonObject) =>
    NAME_KEYS.some((name) => name !== 'type' && Object.hasOwn(step, name));
  return LIST_KEY.test(key) || stepsIn(list).some(hasName);
}

/** The assertions of the profile that a step holds. */
export function assertionsIn(step: JsonObject, assertions: readonly Assertion[]): Assertion[] {
  return assertions.filter(
    ({ key, when = {} }) =>
      Object.hasOwn(step, key) && Object.entries(when).every(([name, value]) => step[name] === value),
  );
}

/** A step's name, and its keys that are neither that name nor an assertion. */
function read(step: JsonObject, assertions: readonly Assertion[]): { name: string; keys: string[] } {
  const nameKey = nameKeyOf(step);
  const others = [nameKey, ...assertionsIn(step, assertions).map(({ key }) => key)];
  return {
    name: String(entryOf(step, nameKey) ?? ''),
    keys: Object.keys(step).filter((key) => !others.includes(key)),
  };
}

/** The `steps` and `operations` that fit a list, going by the names of its keys. */
function guessedRules(
  key: string,
  steps: readonly JsonObject[],
  { rules }: Subject,
  hasSteps = true,
): object {
  const assertions = [...(rules.steps?.assertions ?? [])];
  const operations = new Map<string, string[]>();
  for (const step of steps) {
    for (const name of read(step, assertions).keys.filter(isAssertionKey))
      assertions.push({ key: name, means: /succe|^ok$/i.test(name) ? 'succeeds' : 'equals' });
    const { name, keys } = read(step, assertions);
    const known = entryOf(rules.operations, name);
    if (known && keys.every((other) => known.includes(other))) continue;
    operations.set(name, [...new Set([...(operations.get(name) ?? known ?? []), ...keys])]);
  }
  return {
    steps: hasSteps || assertions.length > 0 ? { key, assertions } : undefined,
    operations: Object.fromEntries(operations),
  };
}

/** Why an assertion would check nothing, or could fail a right answer. */
function flawOf({ key, means }: Assertion, value: Json): string | undefined {
  if (means === 'succeeds' && typeof value !== 'boolean') return `${quote(key)} is neither true nor false`;
  if (means === 'includes' && !isJsonObject(value)) return `${quote(key)} is not an object`;
  return undefined;
}

function unknownIn(key: string, steps: readonly JsonObject[], subject: Subject): Need | undefined {
  const { operations, steps: listed } = subject.rules;
  for (const step of steps) {
    const { name, keys } = read(step, listed?.assertions ?? []);
    const known = entryOf(operations, name);
    const unknown = keys.find((other) => !known?.includes(other));
    if (known && unknown === undefined) continue;
    const problem = known
      ? `the profile does not say whether ${quote(unknown)} in the operation ${quote(name)} is an argument or an assertion`
      : `the profile does not know the operation ${quote(name)}`;
    return { problem, rules: guessedRules(key, steps, subject, listed !== undefined) };
  }
  return undefined;
}

function unusableAssertion(steps: readonly JsonObject[], subject: Subject): Need | undefined {
  const { uuid = '<uuid>', rules } = subject;
  for (const step of steps)
    for (const assertion of assertionsIn(step, rules.steps?.assertions ?? [])) {
      const value = step[assertion.key] ?? null;
      const flaw = flawOf(assertion, value);
      if (flaw) return { problem: flaw, profile: { cases: { [uuid]: { skip: '<why>' } } } };
      if (rules.tolerance !== 0 && findInInput({ value }, isFraction))
        return {
          problem: 'an operation expects a fraction, which can only be compared exactly',
          rules: { tolerance: 0 },
        };
    }
  return undefined;
}

/** A list of operations that has something in it that the profile's `steps` and `operations` do not cover. */
export const unknownOperation: Detector = (subject) => {
  const { input, expected, rules, uuid = '<uuid>' } = subject;
  if (!rules.steps && !rules.operations) return undefined;
  const key = rules.steps?.key;
  if (key !== undefined && expected !== undefined) {
    const profile = { cases: { [uuid]: { skip: '<why>' } } };
    if (!Array.isArray(Object(subject.testCase.input)[key]))
      return { problem: `the input has no list ${quote(key)}`, profile };
    if (!isEmpty(expected))
      return { problem: 'only its operations would be checked, and not its "expected"', profile, plain: '' };
  }
  for (const [name, list] of Object.entries(input)) {
    if (key === undefined ? !isOperationList(name, list) : name !== key) continue;
    const steps = stepsIn(list).flatMap((step) => [step, ...stepsIn(step[name])]);
    const need = unknownIn(name, steps, subject) ?? unusableAssertion(steps, subject);
    if (need) return need;
  }
  return undefined;
};

/** A key such as `returns` in a step that also says what to do. */
function outcomeKeyIn(steps: readonly JsonObject[]): string | undefined {
  const keys = steps.map((step) => Object.keys(step)).filter(({ length }) => length > 1);
  return keys.flat().find((key) => OUTCOME_KEY.test(key));
}

/** Assertions inside the input, or a list of operations with nothing to compare the result with. */
export const hiddenAssertions: Detector = (subject) => {
  const { input, expected, rules } = subject;
  for (const [key, value] of Object.entries(input)) {
    if (key === rules.steps?.key) continue;
    const steps = stepsIn(value);
    const isList = isOperationList(key, value);
    const isCovered = isList && rules.operations !== undefined;
    const assertion =
      findInInput({ [key]: value }, (_, name) => ASSERTION_KEY.test(name))?.key ??
      (isList || isEmpty(expected) ? outcomeKeyIn(steps) : undefined);
    const isUnchecked = isList && !rules.steps && jsonEqual(expected, {});
    if (!isUnchecked && (!assertion || isCovered)) continue;
    const problem = assertion
      ? `${quote(assertion)} in the input looks like an assertion, which would not be checked`
      : `${quote(key)} looks like a list of operations, and only the result {} would be checked`;
    if (steps.length > 0) return { problem, rules: guessedRules(key, steps, subject), plain: key };
    return { problem, profile: scriptOutline(subject), plain: key };
  }
  return undefined;
};
