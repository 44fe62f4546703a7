import { type Result, stringifyJson } from '@conformkit/core/internal';
import { inline, multiline } from '../terminal/text.js';
import { linesAbout } from './shorten.js';
import type { Style } from './style.js';
import { clipped, valueDiff } from './value-diff.js';
import { expectedRejection, labelsOf } from './wording.js';

type Row = [label: string, text: string];

const MAX_LINES = 40;
const FILE_LINES = 60;
const BRIEF_FILE_LINES = 10;
const BRIEF_MESSAGE_LINES = 3;
const BRIEF_FILES = 3;
const LONG_FILE = 4000;

/** The long files that a report has printed, each with the id of the case that shows it. */
export type ShownFiles = Map<string, string>;

const linesOf = (text: string): string[] => multiline(text).trimEnd().split('\n');

/** A bar in front of each line after the first sets it apart from the report's own text. */
function barred(label: string, [first = '', ...rest]: string[], style: Style): Row[] {
  return [
    [label, clipped(first, style)],
    ...rest.map((line): Row => ['', `${style.colours.dim('│')} ${clipped(line, style)}`]),
  ];
}

/** A message of several lines. A long traceback keeps its last line too, which may name the exception. */
function block(label: string, text: string, style: Style, isTraceback = false): Row[] {
  const lines = linesOf(text).filter((line) => line !== '' || !style.brief);
  const limit = style.brief ? BRIEF_MESSAGE_LINES : MAX_LINES;
  const extra = lines.length - limit;
  if (!style.verbose && extra > 1)
    lines.splice(isTraceback ? limit - 1 : limit, extra, `… ${extra} more lines`);
  return barred(label, lines, style);
}

function fileRows({ id, input, files = {}, message = '' }: Result, style: Style, shown: ShownFiles): Row[] {
  const limit = style.brief ? BRIEF_FILE_LINES : FILE_LINES;
  const all = Object.entries(files);
  const listed = style.brief ? all.slice(0, BRIEF_FILES) : all;
  const rows = listed.flatMap(([name, text]): Row[] => {
    const earlier = shown.get(text);
    if (earlier !== undefined) return [['file', inline(`${name}, as shown for ${earlier}`)]];
    if (text.length > LONG_FILE) shown.set(text, id);
    const lines = style.verbose
      ? linesOf(text)
      : linesAbout(linesOf(text), `${stringifyJson(input)} ${message}`, limit);
    return barred('file', [inline(name), ...lines], style);
  });
  const rest = all.slice(listed.length).map(([name]) => name);
  return rest.length > 0 ? [...rows, ['files', clipped(inline(rest.join(', ')), style)]] : rows;
}

/** In brief the rules share a line, where only the first one and those with a note have their link. */
function ruleRows({ specRef, rules = specRef ? [{ text: specRef }] : [] }: Result, style: Style): Row[] {
  const firstLinked = rules.find(({ url }) => url);
  const texts = rules.map((rule) => {
    const { text, note, url } = rule;
    const words = inline(note ? `${text} (${note})` : text);
    const isLinked = !style.brief || note || rule === firstLinked;
    return url && isLinked ? `${words} ${style.colours.dim(`<${inline(url)}>`)}` : words;
  });
  const lines = style.brief && texts.length > 0 ? [texts.join('; ')] : texts;
  return lines.map((line, index) => [index === 0 ? 'rule' : '', line]);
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

function caseRows(result: Result, style: Style, shown: ShownFiles): string[] {
  const { input, message, kind, rejection, rerun } = result;
  const { dim } = style.colours;
  const saysMore =
    message !== undefined &&
    message !== kind &&
    rejection === undefined &&
    !(result.sides && result.rejects && result.actual !== undefined);
  const rows: Row[] = [
    ...fileRows(result, style, shown),
    ['input', clipped(inline(stringifyJson(input)), style)],
    ...answerRows(result, style),
    ...(saysMore ? block('problem', message, style, result.status === 'error') : []),
  ];
  if (result.reason && result.status !== 'known') rows.push(['note', inline(result.reason)]);
  if (result.origin) rows.push(['from', inline(result.origin)]);
  rows.push(...ruleRows(result, style));
  if (rerun) rows.push(['rerun', dim(inline(rerun))]);
  else if (style.brief) rows.push(['case', inline(result.id)]);
  const width = Math.max(8, ...rows.map(([label]) => label.length));
  return [...rows.map(([label, text]) => `    ${dim(label.padEnd(width))}  ${text}`), ''];
}

function descriptionOf({ groups = [], description }: Result, style: Style): string {
  return clipped(inline([...groups, description].join(' › ')), style);
}

/** All that a person needs to understand one failure and to run it again. */
export function prettyCase(result: Result, style: Style, shown: ShownFiles): string[] {
  const rows = caseRows(result, style, shown);
  // The id that `--case` fills in tells the reader nothing.
  if (result.suite === 'inline' && !result.description) return rows;
  const title = `  ${style.colours.bold(inline(result.id))}  ${descriptionOf(result, style)}`;
  return [title.trimEnd(), ...rows];
}

/** The same in few lines, under a title that may already describe it. Its rerun command shows the rest. */
export function prettyExample(result: Result, title: string, style: Style): string[] {
  const isRepeat = title.toLowerCase().includes(result.description.toLowerCase().replace(/\.$/, ''));
  const description = result.sides || isRepeat ? '' : descriptionOf(result, style);
  const rows = caseRows(result, { ...style, brief: true }, new Map());
  return description ? [`  ${description}`, ...rows] : rows;
}
