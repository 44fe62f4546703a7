import { type Case, type Comparison, type Json, jsonEqual, type Sample } from '@conformkit/core';
import { meaningOf } from './meaning.js';
import { whyMayReject, whyOpen } from './open-points.js';

/** Names the first field in which two outputs differ. */
export function compare(first: Json, second: Json, sample: Sample): Comparison | undefined {
  if (jsonEqual(first, second)) return undefined;
  const [left, right] = [first, second].map((output) => meaningOf(output, sample.op)?.fields);
  if (!left || !right) return { kind: 'an output has the wrong shape' };
  const names = Object.keys(Object.keys(left).length >= Object.keys(right).length ? left : right);
  const field = names.find((name) => !jsonEqual(left[name], right[name]));
  if (field === undefined) return undefined;
  const unsupported = whyOpen(sample);
  return unsupported ? { unsupported } : { kind: `the answers differ in: ${field}` };
}

/** An output of the wrong shape cannot be expected. */
export function expectation(output: Json, sample: Sample): Pick<Case, 'expected' | 'mayReject'> {
  const expected = meaningOf(output, sample.op)?.expected;
  return whyMayReject(output, sample) ? { expected, mayReject: true } : { expected };
}
