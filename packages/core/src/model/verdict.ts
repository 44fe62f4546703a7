import { plural } from '../errors.js';
import type { FailureStatus, Report, Result, Status } from './report.js';

/** Whether a status is a wrong answer or a crash. A warning counts only if `strict`. */
export function isFailure(status: Status, strict: boolean): status is FailureStatus {
  return status === 'fail' || status === 'error' || (strict && status === 'warn');
}

/** Whether a result makes the run fail. */
export function failsRun({ status, unexpected }: Result, strict: boolean): boolean {
  return isFailure(status, strict) || unexpected === true;
}

/** Whether the implementation was put to the test, whatever the outcome. */
export function isJudged({ status }: Result): boolean {
  return status !== 'unsupported' && status !== 'skip';
}

function hasFailed({ results, strict, staleBaseline }: Report): boolean {
  return staleBaseline !== undefined || results.some((result) => failsRun(result, strict));
}

/** Why the report holds no verdict, if it does not. */
export function noVerdictOf(report: Report): string | undefined {
  const { incomplete, results, neverJudged } = report;
  if (incomplete && incomplete.cause !== 'fail-fast') {
    const { notRun, message } = incomplete;
    return notRun > 0 ? `${plural(notRun, 'case')} not run: ${message}` : message;
  }
  if (results.length === 0) return 'not one case was judged: none was selected';
  if (!incomplete && !results.some(isJudged))
    return 'not one case was judged: all were unsupported or skipped';
  if (neverJudged && !hasFailed(report)) return `no case was judged for: ${neverJudged.join(', ')}`;
  return undefined;
}

/**
 * The outcome of a run, as the command's exit code. 0: all is well. 1: the implementation is at fault, or its
 * baseline is out of date. 2: there is no verdict.
 */
export function verdictOf(report: Report): 0 | 1 | 2 {
  if (noVerdictOf(report) !== undefined) return 2;
  return hasFailed(report) ? 1 : 0;
}
