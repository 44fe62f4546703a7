import { ExactNumber, type Json } from '@conformkit/core';
import { type Detector, findInInput, partsOf, quote } from './need.js';

export const isNumber = (value: Json): boolean => typeof value === 'number' || value instanceof ExactNumber;
const isDigits = (value: Json): boolean => /^-?\d+$/.test(String(value));
const isSafe = (value: Json): boolean => Number.isSafeInteger(Number(String(value)));
const isBigInteger = (value: Json): boolean => isNumber(value) && isDigits(value) && !isSafe(value);

/** A number such as 3.14 or 6e23, which a right solution may miss by a rounding error. */
export const isFraction = (value: Json): boolean => isNumber(value) && !isDigits(value) && !isSafe(value);

/** One unit of the last digit, since the data may have rounded or cut the number there. */
function toleranceFor(value: Json): number {
  const [, decimals = '', exponent = '0'] = /^-?\d+(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(String(value)) ?? [];
  return Number(`1e${Number(exponent) - Math.min(decimals.length, 9)}`);
}

export const missingTolerance: Detector = ({ expected, rules, testCase }) => {
  if (rules.tolerance !== undefined) return undefined;
  const numbers = partsOf(expected, '')
    .map(([, part]) => part)
    .filter(isNumber);
  const fraction = numbers.find(isFraction);
  if (fraction !== undefined)
    return {
      problem: 'it expects a fraction, and there is no tolerance (0 compares exactly)',
      rules: { tolerance: toleranceFor(fraction) },
    };
  if (numbers.length === 0 || rules.input || !testCase.tags?.includes('floating-point')) return undefined;
  return {
    problem: 'its scenario is floating-point, and there is no tolerance (0 compares exactly)',
    rules: { tolerance: 0.001 },
  };
};

export const bigInteger: Detector = ({ input, expected = null, profile: { bigIntegers = [] } }) => {
  const found = findInInput(
    { ...input, '': expected },
    (part, _, top) => isBigInteger(part) && !bigIntegers.includes(top),
  );
  if (!found) return undefined;
  return {
    problem: `${found.top === '' ? 'the result' : quote(found.top)} has an integer past 2^53, which many languages would round`,
    profile: { bigIntegers: [...bigIntegers, found.top] },
  };
};
