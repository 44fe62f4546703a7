import { stringifyJson } from '../json/stringify.js';
import type { Result } from './report.js';

/** What a fault does to those who use the implementation, worst first. A hang counts as a crash. */
export const HARMS = ['wrong-answer', 'crash', 'refused', 'accepted', 'recommendation'] as const;

export type Harm = (typeof HARMS)[number];

/** One thing to fix, which may fail many cases. */
export interface Cause {
  /** The same for the same cause in another run or implementation, as far as the evidence allows. */
  id: string;
  title: string;
  /** The worst among its cases. */
  harm: Harm;
  /** How many cases showed it. */
  count: number;
  /** The ids of the report's results that belong to it. */
  cases: string[];
  /** Its smallest case of that harm. */
  example: Result;
}

/** The harm of a result that is a failure, or a known one. */
export function harmOf({ status, was = status as Result['was'], rejects, rejection, manner }: Result): Harm {
  if (was === 'warn') return 'recommendation';
  if (was === 'error') return 'crash';
  if (manner) return manner === 'rejected' ? 'refused' : 'accepted';
  if (rejects) return 'accepted';
  return rejection === undefined ? 'wrong-answer' : 'refused';
}

/** Sorts failures so that the best example of their cause comes first. */
export function worstAndSmallest<F extends { result: Result }>(failures: readonly F[]): F[] {
  const ranked = failures.map((failure) => {
    const { input, files } = failure.result;
    return {
      failure,
      harm: HARMS.indexOf(harmOf(failure.result)),
      size: stringifyJson([input, files]).length,
    };
  });
  return ranked.sort((a, b) => a.harm - b.harm || a.size - b.size).map(({ failure }) => failure);
}
