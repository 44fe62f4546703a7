import { isJsonObject, type Json, type Sample } from '@conformkit/core';
import { editableParts } from './decided.js';
import { stepName } from './steps.js';

const TEXT_TRAITS = Object.entries({
  empty: /^$/,
  'upper-case': /[A-Z]/,
  digit: /\d/,
  space: / /,
  punctuation: /[^a-zA-Z\d ]/,
});

function traitsOf(value: Json): string[] {
  if (typeof value === 'string')
    return TEXT_TRAITS.filter(([, pattern]) => pattern.test(value)).map(([name]) => name);
  if (Array.isArray(value)) return value.length === 0 ? ['empty'] : value.flatMap(traitsOf);
  if (isJsonObject(value)) return [`step-${stepName(value)}`];
  if (value === 0) return ['zero'];
  return Number(value) < 0 ? ['negative'] : [];
}

/** Only what reduction can take away is a trait, so that one bug is not reported once for each case that shows it. */
export function traits(sample: Sample): string[] {
  return [sample.op, ...editableParts(sample).flatMap(([, value]) => traitsOf(value))];
}
