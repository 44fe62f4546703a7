import { failsRun, isJudged, noVerdictOf, type Report, type Result } from '@conformkit/core/internal';
import { inline } from '../terminal/text.js';
import { factsOf } from './facts.js';
import { counts, firstLine, gistOf, staleEntriesOf, unexpectedGist } from './wording.js';

/** A # would start a directive, and a final { a subtest. */
function text(value: string): string {
  return inline(value)
    .replace(/\{(?=\s*$)/, '\\u007b')
    .replace(/[\\#]/g, '\\$&');
}

function point(result: Result, number: number, report: Report): string {
  const { id, status, unexpected } = result;
  const name = `${number} - ${text(id)}`;
  if (status === 'pass') return `ok ${name}`;
  const fails = failsRun(result, report.strict);
  if (!fails && !isJudged(result)) return `ok ${name} # SKIP ${status}: ${text(gistOf(result))}`;
  const shown = unexpected ? { ...result, message: unexpectedGist(result, report) } : result;
  // A JSON string is also a YAML one.
  const facts = factsOf(shown).map(([label, fact]) => `  ${label}: ${inline(JSON.stringify(fact))}`);
  const directive = fails ? '' : ` # TODO ${status}`;
  return [`not ok ${name}${directive}`, '  ---', `  status: ${status}`, ...facts, '  ...'].join('\n');
}

export function tap(report: Report): string {
  const { results } = report;
  const points = [
    ...results.map((result, index) => point(result, index + 1, report)),
    ...staleEntriesOf(report).map(
      ({ id, message }, index) => `not ok ${results.length + index + 1} - ${text(id)} ${message}`,
    ),
  ];
  const trouble = noVerdictOf(report);
  const end = trouble ? `Bail out! ${text(firstLine(trouble))}` : `1..${points.length}`;
  return ['TAP version 14', ...points, end, `# ${counts(report)}`, ''].join('\n');
}
