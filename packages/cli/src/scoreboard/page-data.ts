import { FilePacker, type Report, type Result, stringifyJson } from '@conformkit/core/internal';
import type { Fact, PageCase, PageData, PageRun, PageSection } from '../page/data.js';
import { unexpectedGroupsOf } from '../reporters/groups.js';
import { answerRows } from '../reporters/pretty-case.js';
import { tallyOf } from '../reporters/tally.js';
import { counts, staleEntriesOf, troublesOf, unexpectedCause, unexpectedGist } from '../reporters/wording.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, multiline, plural } from '../terminal/text.js';
import { movesOf, type Scoreboard, type Section, sectionsOf } from './sections.js';

const EXAMPLES = 3;
const MAX_ALERTS = 10;

function textOf(value: unknown): string {
  const short = stringifyJson(value);
  return multiline(short.length > 100 ? stringifyJson(value, 2) : short);
}

function caseOf({
  id,
  groups = [],
  description,
  op,
  tags,
  level,
  input,
  expected,
  rejects,
  mayReject,
  specRef,
  sides,
}: Result): PageCase {
  const answer = rejects ? 'a rejection' : textOf(expected ?? null) + (mayReject ? '\nor a rejection' : '');
  const hasRightAnswer = !sides && (rejects || expected !== undefined);
  return {
    id: inline(id),
    description: inline([...groups, description].join(' › ')),
    op: inline(op),
    tags: tags.map(inline),
    level,
    input: textOf(input),
    expected: hasRightAnswer ? answer : '',
    rule: inline(specRef ?? ''),
  };
}

function filesOf({ files }: Result, packer: FilePacker): PageCase['files'] {
  const { fileRefs } = packer.pack({ files });
  return fileRefs && Object.entries(fileRefs).map(([name, key]) => [inline(name), key]);
}

function problemOf(result: Result, report: Report): string | undefined {
  if (result.unexpected) return unexpectedGist(result, report);
  return result.unclaimed ? `not claimed: ${result.message}` : result.message;
}

function foundIn({ count, traits }: NonNullable<Result['finding']>): string {
  return plural(count, 'case') + (traits.length > 0 ? `, with: ${traits.join(', ')}` : '');
}

function factsOf(result: Result, report: Report): Fact[] {
  const { status, actual, rejection, was, reason, rerun, finding } = result;
  if (status === 'pass') return [];
  const answered = actual !== undefined || rejection !== undefined || result.sides !== undefined;
  const rows = answered ? answerRows(result, { colours: coloursFor(undefined), verbose: true }) : [];
  const isDiff = rows[0]?.[0] === 'diff';
  const width = Math.max(8, ...rows.map(([label]) => label.length));
  const facts: [string, string | undefined][] = [
    ['problem', problemOf(result, report)],
    ['diff', rows.map(([label, text]) => (isDiff ? text : `${label.padEnd(width)}  ${text}`)).join('\n')],
    ['found in', finding && foundIn(finding)],
    ['from', result.origin],
    ['was', was && `${was}, without the baseline`],
    ['reason', reason],
    ['rerun', rerun],
  ];
  return facts.flatMap(([label, text]): Fact[] => (text ? [[inline(label), multiline(text)]] : []));
}

function suitesOf({ suites }: Report): string {
  return inline(
    suites.map(({ name, version, sha256 }) => `${name} ${version} ${sha256.slice(0, 8)}`).join(', '),
  );
}

function alertsOf(report: Report): PageRun['alerts'] {
  const alerts = unexpectedGroupsOf(report).map(({ title, results }) => ({
    text: `${plural(results.length, 'unsupported case')}: ${title}. Such cases fail the run, since ${unexpectedCause(report)}.`,
    ids: results.slice(0, EXAMPLES).map(({ id }) => inline(id)),
  }));
  const stale = staleEntriesOf(report).map(({ id, message }) => `${inline(id)} ${message}`);
  if (stale.length > 0) {
    const text = `${plural(stale.length, 'outdated baseline entry', 'outdated baseline entries')}: ${stale.slice(0, EXAMPLES).join('; ')}`;
    alerts.unshift({ text: stale.length > EXAMPLES ? `${text}; …` : text, ids: [] });
  }
  if (alerts.length <= MAX_ALERTS) return alerts;
  return [...alerts.slice(0, MAX_ALERTS), { text: `… and ${alerts.length - MAX_ALERTS} more`, ids: [] }];
}

/** Reports from release 1.0 omit the files of passing cases, so missing files do not count as different. */
function filesDiffer(a: PageCase['files'], b: PageCase['files']): boolean {
  return a !== undefined && b !== undefined && JSON.stringify(a.toSorted()) !== JSON.stringify(b.toSorted());
}

function pageSection(
  { title, caveat, runs }: Section,
  { comparison }: Scoreboard,
  packer: FilePacker,
): PageSection {
  const cases: PageCase[] = [];
  const places = new Map<string, number>();
  const pageRuns = runs.map(({ label, report }) => {
    const outcomes: PageSection['runs'][number]['outcomes'] = {};
    for (const result of report.results) {
      const testCase = caseOf(result);
      const files = filesOf(result, packer);
      // Two versions of a case are two rows, so that each result is shown with the input that produced it.
      let key = JSON.stringify([testCase.id, testCase.op, testCase.input, testCase.expected]);
      const isTaken = (at = -1): boolean => at in outcomes || filesDiffer(cases[at]?.files, files);
      while (isTaken(places.get(key))) key += '+';
      const place = places.get(key) ?? cases.length;
      cases[place] ??= testCase;
      cases[place].files ??= files;
      places.set(key, place);
      outcomes[place] = [result.status, ...factsOf(result, report)];
    }
    const notes = [...(report.fuzz ? [counts(report)] : []), ...troublesOf(report)];
    return {
      label,
      suites: suitesOf(report),
      notes,
      alerts: alertsOf(report),
      tally: tallyOf(report),
      outcomes,
    };
  });
  return {
    title,
    caveat,
    sampled: runs.some(({ report }) => report.fuzz),
    cases,
    runs: pageRuns,
    changes: movesOf(comparison).map(([name, moves]) => ({ name, ids: moves.map(({ id }) => inline(id)) })),
  };
}

export function pageData(board: Scoreboard): PageData {
  const packer = new FilePacker();
  const sections = sectionsOf(board).map((section) => pageSection(section, board, packer));
  const texts = Object.entries(packer.fileTexts() ?? {}).map(([key, text]) => [key, multiline(text)]);
  return { sections, fileTexts: Object.fromEntries(texts) };
}
