import type { Cause } from '@conformkit/core';
import { type Report, type Result, stringifyJson } from '@conformkit/core/internal';
import { valueDiff } from '../reporters/value-diff.js';
import { expectedRejection, labelsOf, subjectOf } from '../reporters/wording.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, multiline, plural } from '../terminal/text.js';
import { block, fenceFor, prose, ruleLinks, span } from './markdown-syntax.js';
import { harmName, rulesOf, textOf } from './shown.js';

/** Why a file is not given, or undefined if it is. */
export type Omission = (text: string) => string | undefined;

function labelled(label: string, text: string, language = 'text'): string {
  return `**${label}**\n\n${block([multiline(text)], language)}\n\n`;
}

function fileParts(name: string, text: string, omission?: Omission): string[] {
  const label = `**File** ${span(inline(name))}`;
  const why = omission?.(text);
  if (why) return [`${label}: ${why}\n\n`];
  // A code block would lose a carriage return or a byte order mark, which may be what the case is about.
  const isPlain = multiline(text) === text;
  const shown = isPlain ? text : inline(stringifyJson(text));
  const fence = fenceFor(shown, 3);
  if (!isPlain) return [`${label}, as a JSON string\n\n${fence}json\n`, shown, `\n${fence}\n\n`];
  if (text === '' || text.endsWith('\n')) return [`${label}\n\n${fence}text\n`, text, `${fence}\n\n`];
  return [`${label}, with no line break at its end\n\n${fence}text\n`, text, `\n${fence}\n\n`];
}

function expectedPart(result: Result): string {
  const { sides, rejects, expected, mayReject } = result;
  const label = sides ? `Answer of ${span(inline(sides.expected))}` : 'Expected';
  if (rejects) return labelled(label, expectedRejection(result));
  if (expected === undefined) return '';
  return labelled(mayReject ? `${label} (or a rejection)` : label, textOf(expected), 'json');
}

function actualPart({ sides, rejection, actual, message = 'no answer' }: Result): string {
  const label = sides ? `Answer of ${span(inline(sides.actual))}` : 'Actual';
  if (rejection !== undefined) return labelled(label, `a rejection: ${rejection}`);
  return actual === undefined ? labelled(label, message) : labelled(label, textOf(actual), 'json');
}

/** What is wrong with an output, and a diff unless the two answers are short and were compared as they are. */
function differencePart(result: Result): string {
  const { expected, actual } = result.compared ?? result;
  if (result.actual === undefined || expected === undefined || actual === undefined) return '';
  const rows = valueDiff(
    expected,
    actual,
    { colours: coloursFor(undefined), verbose: false },
    labelsOf(result),
  );
  let lines: string[] = [];
  if (rows[0]?.[0] === 'diff') lines = rows.slice(1).map(([, line]) => line);
  else if (result.compared) lines = [`- ${rows[0]?.[1]}`, `+ ${rows[1]?.[1]}`];
  return (
    (result.message ? labelled('Problem', result.message) : '') +
    (lines.length > 0 ? labelled('Difference', lines.join('\n'), 'diff') : '')
  );
}

function heading(cause: Cause, report: Report): string {
  const { id, op, description, origin } = cause.example;
  const suites = report.suites.map(({ name, version }) => span(inline(`${name} ${version}`.trim())));
  const source = report.fuzz ? `generated from seed ${report.fuzz.seed}` : `of ${suites.join(', ')}`;
  const rules = ruleLinks(rulesOf(cause.example));
  const lines = [
    `# ${prose(inline(cause.title))}\n`,
    `- Version: ${span(subjectOf(report))}`,
    `- Effect: ${harmName(cause, report).toLowerCase()}, in ${plural(cause.count, 'case')}${report.crosscheck ? '' : ` ${source}`}`,
    `- Example: ${span(inline(origin ?? id))}, for the operation ${span(inline(op))}. ${prose(inline(description))}`,
    ...(rules ? [`- Rule: ${rules}`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}

/** A cause as a bug report in Markdown, in parts to be joined. Each file is a part, so that it can be stored once. */
export function bugReport(cause: Cause, report: Report, omission?: Omission): string[] {
  const { example } = cause;
  const steps = example.rerun
    ? labelled('To reproduce', example.rerun, 'sh')
    : `**To reproduce**, give this input to the operation ${span(inline(example.op))}.\n\n`;
  const rest = [
    labelled('Input', textOf(example.input), 'json'),
    expectedPart(example),
    actualPart(example),
    differencePart(example),
    steps,
  ];
  return [
    heading(cause, report),
    ...Object.entries(example.files ?? {}).flatMap(([name, text]) => fileParts(name, text, omission)),
    `${rest.join('').trimEnd()}\n`,
  ];
}
