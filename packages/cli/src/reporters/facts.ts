// What TAP and JUnit say about a result. CI servers limit the size of these files, so long values are cut.
import { isJudged, type Result, stringifyJson } from '@conformkit/core/internal';
import { sharedStart, sliceWithEllipses } from './value-diff.js';
import { expectedRejection } from './wording.js';

const MAX_VALUE = 2000;
const MAX_FILE = 1000;

/** A long text cut to a window around `focus`, with a note that says so. */
function excerpt(text: string, limit = MAX_VALUE, focus = 0): string {
  if (text.length <= limit) return text;
  const start = Math.max(0, Math.min(focus - limit / 2, text.length - limit));
  const shown = sliceWithEllipses(text, start, start + limit);
  return `${shown} [${limit} of ${text.length} characters; the JSON report has all]`;
}

/** Cuts the middle out of a long message, because the cause of a crash is often at the end. */
function bothEnds(text = ''): string {
  if (text.length <= 2 * MAX_VALUE) return text;
  const gap = `\n… [${text.length - 2 * MAX_VALUE} more characters; the JSON report has all] …\n`;
  return (text.slice(0, MAX_VALUE) + gap + text.slice(-MAX_VALUE)).toWellFormed();
}

function textOf(value: unknown): string {
  return value === undefined ? '' : stringifyJson(value);
}

function filesOf({ files }: Result): string {
  if (!files) return '';
  const excerpts = Object.entries(files).map(([name, text]) => [name, excerpt(text, MAX_FILE)]);
  return excerpt(textOf(Object.fromEntries(excerpts)), 2 * MAX_VALUE);
}

/** The facts about a result that did not pass, as labelled text. */
export function factsOf(result: Result): [label: string, text: string][] {
  const { rejects, rejection } = result;
  const expected = rejects ? expectedRejection(result) : textOf(result.expected);
  const actual = rejection === undefined ? textOf(result.actual) : `a rejection: ${rejection}`;
  const firstDifference = sharedStart(expected, actual);
  const facts = {
    description: excerpt(result.description),
    op: result.op,
    input: excerpt(textOf(result.input)),
    from: result.origin,
    sides: result.sides && `expected is from ${result.sides.expected}; actual is from ${result.sides.actual}`,
    files: isJudged(result) ? filesOf(result) : '',
    expected: excerpt(expected, MAX_VALUE, firstDifference),
    actual: excerpt(actual, MAX_VALUE, firstDifference),
    message: bothEnds(result.message),
    was: result.was,
    reason: result.reason,
    rule: result.specRef,
    rerun: result.rerun,
  };
  return Object.entries(facts).filter((fact): fact is [string, string] => Boolean(fact[1]));
}
