import type { Result } from '../model/report.js';

const LOG_HEADING = /^Its (?:standard error|output) ended with:$/m;
/** An exception's class, a Go panic, or a Rust panic with its place. */
const NAME = /\b\w+(?:Error|Exception)\b|runtime error: [a-z ]+|panicked at \S+/;
/** JavaScript and Java list frames after the exception, innermost first. */
const FRAME_AFTER = /^\s+at \S/;
/** Python lists them before it, innermost last. */
const FRAME_BEFORE = /^\s+File ".*", line \d/;
/** Where the stack runs out depends on the input. */
const OVERFLOW = /call stack size|RecursionError|StackOverflowError/;

/** The last exception that a text names, and where it was raised. The rest is left out, since it may quote the input. */
function exceptionIn(text: string): string | undefined {
  const lines = text.split('\n');
  const index = lines.findLastIndex((line) => NAME.test(line) && !FRAME_AFTER.test(line));
  const line = lines[index];
  if (line === undefined) return undefined;
  const frame =
    lines.slice(index).find((later) => FRAME_AFTER.test(later)) ??
    lines.slice(0, index).findLast((earlier) => FRAME_BEFORE.test(earlier));
  return [NAME.exec(line)?.[0], OVERFLOW.test(line) ? '' : frame].join();
}

function exceptionsOf({ fault, message = '' }: Result): { reported?: string; logged?: string } {
  if (fault !== 'crash') return {};
  const [reported, logged] = message.split(LOG_HEADING).map(exceptionIn);
  return { reported, logged };
}

/** Whether two results of one kind may be the same crash. A kind says only how the implementation ended. */
export function mayBeSameCrash(first: Result, second: Result): boolean {
  const [a, b] = [exceptionsOf(first), exceptionsOf(second)];
  if (a.reported !== undefined || b.reported !== undefined) return a.reported === b.reported;
  // A log also holds what earlier cases printed, so an exception in only one of them proves nothing.
  return a.logged === undefined || b.logged === undefined || a.logged === b.logged;
}

/** What a crash says and where it was raised, without its callers and the log, which vary from case to case. */
export function gistOf(result: Result): string {
  const [reported = ''] = (result.message ?? '').split(LOG_HEADING);
  const lines = reported.split('\n').filter((line) => !FRAME_AFTER.test(line));
  return `${lines.join('\n').trimEnd()} ${reportedExceptionOf(result)}`;
}

/** The exception that a crash reported, with its place. */
export function reportedExceptionOf(result: Result): string | undefined {
  return exceptionsOf(result).reported;
}
