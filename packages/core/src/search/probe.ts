import type { Result } from '../model/report.js';
import { type Candidate, hasAll } from './candidate.js';

/** A probe looks at this many simpler cases at most, and runs that many of them. */
const MAX_LOOKS = 60;
const MAX_RUNS = 6;

class Done {}

/**
 * Takes a known bug's traits out of a failing case. If it still fails in a way that `newFailureOf` does not know, the
 * known bug was hiding another, and this gives the case that shows it.
 */
export async function probe(
  start: Candidate,
  result: Result,
  traits: readonly string[],
  newFailureOf: (candidate: Candidate) => Promise<Result | undefined>,
): Promise<{ candidate: Candidate; result: Result } | undefined> {
  let found: { candidate: Candidate; result: Result } | undefined;
  let [looks, runs] = [0, 0];
  const checkTime = (): void => {
    if (found || ++looks > MAX_LOOKS || runs >= MAX_RUNS) throw new Done();
  };
  const attempt = async (candidate: Candidate): Promise<boolean> => {
    checkTime();
    if (hasAll(candidate.traits(), traits)) return false;
    runs++;
    const failure = await newFailureOf(candidate);
    if (failure) found = { candidate, result: failure };
    return false;
  };
  try {
    await start.shrink({ result, attempt, checkTime });
  } catch (error) {
    if (!(error instanceof Done)) throw error;
  }
  return found;
}
