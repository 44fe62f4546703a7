import type { Json } from '@conformkit/core';
import { stringifyJson, stringifySorted } from '@conformkit/core/internal';
import { diff } from '../dependencies.js';
import { inline } from '../terminal/text.js';
import { differingParts, withoutRuns } from './shorten.js';
import type { Style } from './style.js';

/** What a report calls the two values. */
export type Labels = Record<'expected' | 'actual', string>;

const CONTEXT_LINES = 2;
const MAX_WIDTH = 200;
const END_WIDTH = 60;
const MAX_INLINE_OBJECT = 72;
const MAX_DIFF_LINES = 40;
const BRIEF_DIFF_LINES = 12;
const MAX_BRIEF_PAIR = 120;

/** A value on one line. Unless the style is verbose, a long one keeps its two ends. */
export function clipped(text: string, { verbose }: Style): string {
  if (verbose || text.length <= MAX_WIDTH) return text;
  const short = withoutRuns(text);
  if (short.length <= MAX_WIDTH) return short;
  const [head, tail] = [short.slice(0, MAX_WIDTH - END_WIDTH), short.slice(-END_WIDTH)];
  return `${head}…${tail}`.toWellFormed();
}

/** Two texts, cut to the same window around their first difference. */
function aroundDifference(texts: [string, string], { verbose }: Style): [string, string] {
  const fit = (both: string[]): boolean => both.every(({ length }) => length <= MAX_WIDTH);
  if (verbose || fit(texts)) return texts;
  const [left, right] = [withoutRuns(texts[0]), withoutRuns(texts[1])];
  if (fit([left, right])) return [left, right];
  const start = Math.max(0, sharedStart(left, right) - MAX_WIDTH / 2);
  return [
    sliceWithEllipses(left, start, start + MAX_WIDTH),
    sliceWithEllipses(right, start, start + MAX_WIDTH),
  ];
}

/** A slice of the text, with an ellipsis at each end where something was cut. */
export function sliceWithEllipses(text: string, start: number, end: number): string {
  const before = start > 0 ? '…' : '';
  const after = end < text.length ? '…' : '';
  return before + text.slice(start, end).toWellFormed() + after;
}

/** The length of the common prefix of two strings. */
export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  const splitsSurrogatePair = /[\ud800-\udbff]/.test(a[length - 1] ?? '');
  return splitsSurrogatePair ? length - 1 : length;
}

/** Two one-line values, one above the other, highlighted from their first difference. */
function pair(expected: string, actual: string, style: Style, labels: Labels): [string, string][] {
  // Strings that look the same, such as é with and without a combining accent, are shown with escapes.
  const alike = expected.normalize('NFKC') === actual.normalize('NFKC');
  const spell = (text: string): string =>
    alike
      ? text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      : text;
  const [left, right] = aroundDifference([spell(expected), spell(actual)], style);
  const at = sharedStart(left, right);
  const { green, red } = style.colours;
  const rows: [string, string][] = [
    [labels.expected, left.slice(0, at) + green(left.slice(at))],
    [labels.actual, right.slice(0, at) + red(right.slice(at))],
  ];
  // A caret only lines up if every character before it is one column wide.
  const linesUp = /^[ -~…⟨×⟩]*$/.test(left.slice(0, at));
  if (at > 1 && linesUp) rows.push(['', `${' '.repeat(at)}^`]);
  return rows;
}

function linesOf(value: Json): string[] {
  const text = typeof value === 'string' ? value : stringifySorted(value, 2).replace(/,$/gm, '');
  return text.split('\n').map(inline);
}

function lineDiff(expected: Json, actual: Json, style: Style): string[] | undefined {
  const changes = diff().diffArrays(linesOf(expected), linesOf(actual), { maxEditLength: 2000 });
  const { green, red, dim } = style.colours;
  return changes?.flatMap(({ added, removed, value }, index) => {
    const opposite = changes[removed ? index + 1 : index - 1];
    const counterparts = (added && opposite?.removed) || (removed && opposite?.added) ? opposite.value : [];
    const lines = value.map((line, row) => {
      const counterpart = counterparts[row];
      return counterpart === undefined
        ? clipped(line, style)
        : aroundDifference([line, counterpart], style)[0];
    });
    if (removed) return lines.map((line) => green(`- ${line}`));
    if (added) return lines.map((line) => red(`+ ${line}`));
    const head = index === 0 ? 0 : CONTEXT_LINES;
    const tail = index === changes.length - 1 ? 0 : CONTEXT_LINES;
    if (!style.verbose && lines.length > head + tail + 1) lines.splice(head, lines.length - head - tail, '…');
    return lines.map((line) => dim(`  ${line}`));
  });
}

function isBlock(value: Json): boolean {
  if (typeof value === 'string') return value.includes('\n');
  return typeof value === 'object' && stringifyJson(value).length > MAX_INLINE_OBJECT;
}

/** The members in which two large values differ, if they fit on a line each. */
function briefPair(expected: Json, actual: Json): [string, string] | undefined {
  if (typeof expected !== 'object' || typeof actual !== 'object') return undefined;
  const [left, right] = differingParts(expected, actual);
  const textOf = (part: Json, whole: Json): string => {
    const text = inline(stringifySorted(part));
    if (Array.isArray(part) || stringifySorted(part) === stringifySorted(whole)) return text;
    return text === '{}' ? '{…}' : `${text.slice(0, -1)},…}`;
  };
  const texts: [string, string] = [textOf(left, expected), textOf(right, actual)];
  return texts.every((text) => withoutRuns(text).length <= MAX_BRIEF_PAIR) ? texts : undefined;
}

/** Labelled rows that show how an actual value differs from the expected one. */
export function valueDiff(
  expected: Json,
  actual: Json,
  style: Style,
  labels: Labels,
): [label: string, text: string][] {
  const comparable = typeof expected === typeof actual && (isBlock(expected) || isBlock(actual));
  const parts = comparable && style.brief ? briefPair(expected, actual) : undefined;
  if (parts) return pair(...parts, style, labels);
  const lines = comparable ? lineDiff(expected, actual, style) : undefined;
  if (!lines) return pair(inline(stringifySorted(expected)), inline(stringifySorted(actual)), style, labels);
  const { green, red } = style.colours;
  const limit = style.brief ? BRIEF_DIFF_LINES : MAX_DIFF_LINES;
  const shown =
    style.verbose || lines.length <= limit + 1
      ? lines
      : [...lines.slice(0, limit), `  … ${lines.length - limit} more lines`];
  return [
    ['diff', `${green(`- ${labels.expected}`)} ${red(`+ ${labels.actual}`)}`],
    ...shown.map((line): [string, string] => ['', line]),
  ];
}
