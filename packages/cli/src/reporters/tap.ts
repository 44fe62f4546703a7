import { isFailure, type Report, type Result } from '@conformkit/core/internal';
import { inline } from '../terminal/text.js';
import { counts, factsOf, firstLine, noVerdict, staleEntriesOf } from './wording.js';

/** A # would start a directive, and a final { a subtest. */
function text(value: string): string {
  return inline(value)
    .replace(/\{(?=\s*$)/, '\\u007b')
    .replace(/[\\#]/g, '\\$&');
}

function point(result: Result, number: number, strict: boolean): string {
  const { id, status, message } = result;
  const name = `${number} - ${text(id)}`;
  if (status === 'pass') return `ok ${name}`;
  if (status === 'skip' || status === 'unsupported')
    return `ok ${name} # SKIP ${status}: ${text(firstLine(message))}`;
  // A JSON string is also a YAML one.
  const facts = factsOf(result).map(([label, fact]) => `  ${label}: ${inline(JSON.stringify(fact))}`);
  const directive = isFailure(status, strict) ? '' : ` # TODO ${status}`;
  return [`not ok ${name}${directive}`, '  ---', `  status: ${status}`, ...facts, '  ...'].join('\n');
}

export function tap(report: Report): string {
  const { results, strict } = report;
  const points = [
    ...results.map((result, index) => point(result, index + 1, strict)),
    ...staleEntriesOf(report).map(
      ({ id, message }, index) => `not ok ${results.length + index + 1} - ${text(id)} ${message}`,
    ),
  ];
  const trouble = noVerdict(report);
  const end = trouble ? `Bail out! ${text(firstLine(trouble))}` : `1..${points.length}`;
  return ['TAP version 14', ...points, end, `# ${counts(report)}`, ''].join('\n');
}
