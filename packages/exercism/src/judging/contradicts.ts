import type { Case } from '@conformkit/core';
import { lawOf } from '../domain/law-name.js';
import { aboutOp } from '../domain/profiles/load.js';
import { planOf } from '../domain/profiles/plan.js';
import { sameResult } from './same-result.js';

/** Whether two cases with the same input expect different results. Laws and scripts may share an input with any case. */
export function contradicts(a: Case, b: Case): boolean {
  if (lawOf(a) !== undefined || lawOf(b) !== undefined) return false;
  const left = planOf(a);
  const right = planOf(b);
  if (left.kind !== 'returns' || right.kind !== 'returns') return false;
  return !sameResult(left.expected, right.expected, aboutOp(a.op).rules);
}
