// The mistakes in a user's profile that its schema cannot find.
import { didYouMean, type JsonDocument, type JsonPath } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { OPERATOR_NAMES, operandCountOf } from './expressions.js';
import { uuidOf } from './uuid.js';

type CaseProfile = NonNullable<Profile['cases']>[string];

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

function checkExpression(document: JsonDocument, path: JsonPath, variables: readonly string[]): void {
  const written = document.at(path);
  if (typeof written === 'string' && written.startsWith('$')) {
    const [name = '', ...fields] = written.slice(1).split('.');
    if (!variables.includes(name))
      throw document.error(path, `nothing is named $${name} here; there is $${variables.join(', $')}`);
    if (fields.length > 0 && name !== 'input' && name !== 'expected')
      throw document.error(path, `write a field of a result as ["field", "$${name}", "${fields[0]}"]`);
  }
  if (!Array.isArray(written)) return;
  const [operator, ...operands] = written;
  if (typeof operator !== 'string' || !OPERATOR_NAMES.includes(operator))
    throw document.error(path, `a list must start with an operator: ${OPERATOR_NAMES.join(' ')}`);
  const count = operandCountOf(operator) ?? operands.length;
  if (operands.length !== count)
    throw document.error(
      path,
      `the number of operands of "${operator}" must be ${count}, not ${operands.length}`,
    );
  if (operator === 'matches' && !isPattern(String(operands[1])))
    throw document.error([...path, 2], 'this is not a regular expression');
  for (const index of operands.keys()) checkExpression(document, [...path, index + 1], variables);
}

function checkCase(document: JsonDocument, uuid: string, script: CaseProfile, properties: string[]): void {
  const { skip, repeat = 1, calls = [], checks = [], varies } = script;
  const path = ['cases', uuid];
  if (uuidOf({ id: uuid }) !== uuid)
    throw document.error(path, "the key must be a case's uuid, in lowercase");
  if (skip) return;
  if (calls.length === 0 || (checks.length === 0 && !varies))
    throw document.error(
      path,
      'it would check nothing; give "calls" with "checks" or "varies", or a reason to "skip"',
    );
  if (repeat < Math.max(1, varies?.atLeast ?? 1))
    throw document.error(path, '"repeat" must be at least 1, and no less than "atLeast"');
  const variables = ['input', 'expected'];
  for (const [index, { name, call, input }] of calls.entries()) {
    const at = [...path, 'calls', index];
    if (!/^[a-z][a-zA-Z0-9]*$/.test(name) || variables.includes(name))
      throw document.error([...at, 'name'], 'the name must be in lowerCamelCase, and not be in use');
    if (!properties.includes(call))
      throw document.error([...at, 'call'], `"properties" has no "${call}".${didYouMean(call, properties)}`);
    for (const key of Object.keys(input)) checkExpression(document, [...at, 'input', key], variables);
    variables.push(name);
  }
  for (const [index, { holds, equal }] of checks.entries()) {
    const at = [...path, 'checks', index];
    if (equal ? equal.length !== 2 || holds !== undefined : holds === undefined)
      throw document.error(at, 'a check has either "holds", or "equal" with two expressions');
    for (const place of equal
      ? [
          ['equal', 0],
          ['equal', 1],
        ]
      : [['holds']])
      checkExpression(document, [...at, ...place], variables);
  }
  if (varies) checkExpression(document, [...path, 'varies', 'of'], variables);
}

/** `own` is what the document holds, and `whole` is that together with the kit's profile. Throws `InputError`. */
export function checkProfile(document: JsonDocument, own: Profile, whole: Profile): void {
  for (const [name, { input, steps, tolerance = 0 }] of Object.entries(own.properties)) {
    const path = ['properties', name];
    if (tolerance < 0) throw document.error([...path, 'tolerance'], 'a tolerance cannot be negative');
    if (steps && !input.includes(steps.key))
      throw document.error(
        [...path, 'steps', 'key'],
        `"input" has no "${steps.key}".${didYouMean(steps.key, input)}`,
      );
  }
  for (const [text, { parameters }] of Object.entries(own.functions ?? {}))
    checkExpression(document, ['functions', text, 'body'], parameters);
  for (const [uuid, script] of Object.entries(own.cases ?? {}))
    checkCase(document, uuid, script, Object.keys(whole.properties));
}
