import {
  type Case,
  type Difference,
  isJsonObject,
  type Json,
  jsonEqual,
  type Sample,
} from '@conformkit/core';
import { compareComponents } from '../judging/components.js';
import { compareStrings } from '../judging/strings.js';
import { COMPONENTS, wrong } from '../judging/wrong-component.js';

const expecting = (expected: Json): Case => ({ expected }) as Case;

/** The same difference, in words that blame neither side. */
function neutral({ kind, compared }: Difference): Difference {
  const component = COMPONENTS.find((name) => kind.includes(` ${name} (`)) ?? 'output';
  const plural = component === 'qualifiers' ? component : `${component}s`;
  const isWrongValue = COMPONENTS.some((name) => kind === wrong(name));
  return { kind: `the ${plural} ${isWrongValue ? 'differ' : 'are percent-encoded differently'}`, compared };
}

/** Two outputs agree if `run` would take one for the other. */
export function compare(first: Json, second: Json, { op }: Sample): Difference | undefined {
  if (jsonEqual(first, second)) return undefined;
  if (op === 'parse' && !(isJsonObject(first) && isJsonObject(second)))
    return { kind: 'an output is not an object of components' };
  if (op !== 'parse' && !(typeof first === 'string' && typeof second === 'string'))
    return { kind: 'an output is not a string' };
  const difference = (op === 'parse' ? compareComponents : compareStrings)(first, expecting(second));
  return difference && neutral(difference);
}

/** A library's own object may have more keys than a case may expect, so only the components are kept. */
export function expectation(output: Json, { op }: Sample): Pick<Case, 'expected'> {
  if (op !== 'parse' || !isJsonObject(output)) return { expected: output };
  return { expected: compareComponents(output, expecting({}))?.compared?.actual ?? {} };
}
