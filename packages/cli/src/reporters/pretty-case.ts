import { type Result, stringifyJson } from '@conformkit/core/internal';
import { inline, multiline } from '../terminal/text.js';
import type { Style } from './style.js';
import { clipped, valueDiff } from './value-diff.js';
import { expectedRejection, labelsOf } from './wording.js';

type Row = [label: string, text: string];

const MAX_LINES = 40;
const LONG_FILE = 4000;

/** The long files that a report has printed, each with the id of the case that shows it. */
export type ShownFiles = Map<string, string>;

/** Text of several lines. A bar in front of each line sets it apart from the report's own text. */
function block(label: string, text: string, style: Style): Row[] {
  const [first = '', ...rest] = multiline(text).trimEnd().split('\n');
  const shown =
    style.verbose || rest.length <= MAX_LINES
      ? rest
      : [...rest.slice(0, MAX_LINES), `… ${rest.length - MAX_LINES} more lines`];
  return [
    [label, clipped(first, style)],
    ...shown.map((line): Row => ['', `${style.colours.dim('│')} ${clipped(line, style)}`]),
  ];
}

function fileRows({ id, files = {} }: Result, style: Style, shown: ShownFiles): Row[] {
  return Object.entries(files).flatMap(([name, text]): Row[] => {
    const earlier = shown.get(text);
    if (earlier !== undefined) return [['file', inline(`${name}, as shown for ${earlier}`)]];
    if (text.length > LONG_FILE) shown.set(text, id);
    return block('file', `${inline(name)}\n${text}`, style);
  });
}

/** Green and red would say which side of a disagreement is right. */
function impartial(style: Style): Style {
  const { cyan, yellow } = style.colours;
  return { ...style, colours: { ...style.colours, green: cyan, red: yellow } };
}

/** The expected answer and the actual one, or for a disagreement the answers of both sides. */
export function answerRows(result: Result, given: Style): Row[] {
  const { rejects, expected, actual, rejection, compared, sides } = result;
  const style = sides ? impartial(given) : given;
  const labels = labelsOf(result);
  if (compared) return valueDiff(compared.expected, compared.actual, style, labels);
  if (expected !== undefined && actual !== undefined) return valueDiff(expected, actual, style, labels);
  const { green, red } = style.colours;
  const value = (item: unknown): string => clipped(inline(stringifyJson(item)), style);
  const rows: Row[] = [];
  if (rejects) rows.push([labels.expected, green(clipped(inline(expectedRejection(result)), style))]);
  else if (expected !== undefined) rows.push([labels.expected, green(value(expected))]);
  if (actual !== undefined) rows.push([labels.actual, red(value(actual))]);
  if (rejection !== undefined) rows.push(...block(labels.actual, `a rejection: ${rejection}`, style));
  return rows;
}

/** All that a person needs to understand one failure and to run it again. */
export function prettyCase(result: Result, style: Style, shown: ShownFiles): string[] {
  const { id, description, input, message, kind, rejection, specRef, rerun } = result;
  const { bold, dim } = style.colours;
  const saysMore =
    message !== undefined &&
    message !== kind &&
    rejection === undefined &&
    !(result.sides && result.rejects && result.actual !== undefined);
  const rows: Row[] = [
    ['input', clipped(inline(stringifyJson(input)), style)],
    ...fileRows(result, style, shown),
    ...answerRows(result, style),
    ...(saysMore ? block('problem', message, style) : []),
  ];
  if (result.reason && result.status !== 'known') rows.push(['note', inline(result.reason)]);
  if (result.origin) rows.push(['from', inline(result.origin)]);
  if (specRef) rows.push(['rule', inline(specRef)]);
  if (rerun) rows.push(['rerun', dim(rerun)]);
  const width = Math.max(8, ...rows.map(([label]) => label.length));
  return [
    `  ${bold(inline(id))}  ${clipped(inline([...(result.groups ?? []), description].join(' › ')), style)}`,
    ...rows.map(([label, text]) => `    ${dim(label.padEnd(width))}  ${text}`),
    '',
  ];
}
