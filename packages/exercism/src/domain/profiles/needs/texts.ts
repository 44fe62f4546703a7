import { isJsonObject, type Json } from '@conformkit/core';
import { isPublished } from '../../published.js';
import { entryOf } from '../load.js';
import { type Detector, findInInput, partsOf, quote, type Subject, scriptOutline } from './need.js';
import { isNumber } from './numbers.js';

const FUNCTION =
  /^(?:(?:fn|fun|func|function) ?)?\([\w, ]*\) ?(?:=>|->)|^\w+ => \S|^lambda\b[\w, ]*:|^function ?\w*\(/;
const FUNCTION_KEY =
  /(function|predicate|callback|accumulator|lambda|mapper|comparator|reducer)$|^(fn|func)$/i;
const FILE_KEY = /files?(_?(name|path)s?)?$|^paths?$/i;
const FILE_NAME = /^[\w./-]*\w\.[a-z]\w{0,4}$/;
const COMPARISON = /\w (?:===?|!==?|>=?|<=?|&&|\|\|) \S/;
const DESCRIPTION =
  /^(?:an?|any|some) (?:random|(?:number|integer|value) (?:between|from|in|greater|less))\b/i;
const MATCHER = /^(random|match|matches|regex|(greater|less)Than\w*|between|atLeast|atMost|oneOf|anyOf)$/;
const ANY_ORDER = /\bany order\b|\border (?:\w+ ){0,4}(?:does not|doesn't) matter|\bunordered\b/i;

const isText = (value: Json): value is string => typeof value === 'string';
const textsIn = (value: Json | undefined): string[] =>
  partsOf(value, '')
    .map(([, part]) => part)
    .filter(isText);

export const functionAsText: Detector = ({ input, profile: { functions }, rules, testCase }) => {
  const found = findInInput(input, (part, key, top) => {
    if (!isText(part) || entryOf(functions, part)) return false;
    if (functions && input[top] === part) return true;
    return FUNCTION.test(part) || (!rules.input && FUNCTION_KEY.test(key));
  });
  // The kit's profiles leave out the functions that only superseded cases have. A driver may still know them.
  if (!found || isPublished(testCase)) return undefined;
  return {
    problem: `the profile names no function ${quote(found.part)}`,
    profile: { functions: { [String(found.part)]: { parameters: ['x'], body: ['<operator>', '$x'] } } },
    plain: found.top,
  };
};

export const missingFile: Detector = ({ input, profile: { fixtures }, testCase: { files } }) => {
  const found = findInInput(input, (part, key, top) => {
    if (!isText(part)) return false;
    return top === fixtures ? entryOf(files, part) === undefined : FILE_KEY.test(key) && FILE_NAME.test(part);
  });
  if (!found) return undefined;
  return {
    problem: `it names the file ${quote(found.part)}, which would not exist (the data's "comments" must give its name, and then each line as |line|)`,
    profile: { fixtures: found.top },
    plain: found.top,
  };
};

/** Whether a text such as `privateKey(p)` or `cipher.encode` stands for another call of the exercise. */
function isCall(text: string, { profile, property, testCase }: Subject): boolean {
  if (!/^[a-z]\w*(?:(?:\.\w+)+(?:\(.*\))?|\(.*\))$/.test(text)) return false;
  const names = [property, ...Object.keys(profile.properties), ...Object.keys(Object(testCase.input))];
  return text.split(/\W+/).some((word) => names.includes(word));
}

/** Whether an expected value is a condition on the result. An operator that the input has too is taken as data. */
function isCondition(expected: Json | undefined, subject: Subject): boolean {
  const hasOperators = textsIn(subject.testCase.input).some((text) => /[=<>&|]/.test(text));
  return partsOf(expected, '').some(([, part]) => {
    if (isText(part))
      return (!hasOperators && COMPARISON.test(part)) || DESCRIPTION.test(part) || isCall(part, subject);
    if (!isJsonObject(part)) return false;
    const keys = Object.keys(part);
    const given = quote(subject.testCase.input).toLowerCase();
    return keys.length > 0 && keys.every((key) => MATCHER.test(key) && !given.includes(key.toLowerCase()));
  });
}

export const prose: Detector = (subject) => {
  const { input, expected, rules, testCase } = subject;
  const need = (problem: string, plain: string) => ({ problem, profile: scriptOutline(subject), plain });
  const call = findInInput(input, (part) => isText(part) && isCall(part, subject));
  if (call) return need(`${quote(call.part)} in the input looks like a call, not a value`, call.top);
  if (expected === undefined) return undefined;
  if (isCondition(expected, subject)) return need('its "expected" looks like a condition, not a value', '');
  const isEstimate = rules.tolerance !== undefined && isNumber(expected);
  if (testCase.tags?.includes('random') && !isEstimate && !(rules.input && typeof expected === 'boolean'))
    return need('its scenario is random, so a right result may differ from "expected"', '');
  if (rules.sample === undefined) return undefined;
  return need('the other cases of this property are checked by calls and checks', '');
};

export const unknownConstant: Detector = ({ input, expected = null, profile: { constants } }) => {
  const found = constants && findInInput({ ...input, '': expected }, isText);
  if (!found) return undefined;
  return {
    problem: `the profile names no constant ${quote(found.part)}`,
    profile: { constants: { [String(found.part)]: '<number>' } },
    plain: found.top,
  };
};

/** A list from a new property, where the case or the exercise's other properties say that order is free. */
export const freeOrder: Detector = ({
  expected,
  rules,
  profile,
  testCase: { description, comments = [] },
}) => {
  const list = partsOf(expected, '').find(([, part]) => Array.isArray(part) && part.length > 1);
  if (rules.input || !list) return undefined;
  const hasUnordered = Object.values(profile.properties).some(({ unordered }) => unordered);
  if (!hasUnordered && !ANY_ORDER.test([description, ...comments].join(' '))) return undefined;
  return { problem: 'the order of its result may be free', rules: { unordered: [list[0]] }, plain: '' };
};
