import { type Report, type Result, stringifyJson } from '@conformkit/core/internal';
import type { Fact, PageCase, PageSection } from '../page/data.js';
import { answerRows } from '../reporters/pretty-case.js';
import { counts, troublesOf } from '../reporters/wording.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, multiline } from '../terminal/text.js';
import { movesOf, type Scoreboard, type Section, sectionsOf, tallyOf } from './sections.js';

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
}: Result): PageCase {
  return {
    id: inline(id),
    description: inline([...groups, description].join(' › ')),
    op: inline(op),
    tags: tags.map(inline),
    level,
    input: textOf(input),
    expected: rejects ? 'a rejection' : textOf(expected ?? null) + (mayReject ? '\nor a rejection' : ''),
    rule: inline(specRef ?? ''),
  };
}

function factsOf(result: Result): Fact[] {
  const { status, actual, rejection, message, reason, rerun, files = {}, finding } = result;
  if (status === 'pass') return [];
  const answered = actual !== undefined || rejection !== undefined;
  const rows = answered ? answerRows(result, { colours: coloursFor(undefined), verbose: true }) : [];
  const isDiff = rows[0]?.[0] === 'diff';
  const facts: [string, string | undefined][] = [
    ['problem', message],
    ['diff', rows.map(([label, text]) => (isDiff ? text : label.padEnd(10) + text)).join('\n')],
    ['found in', finding && `${finding.count} of the generated cases, with: ${finding.traits.join(', ')}`],
    ['reason', reason],
    ...Object.entries(files),
    ['rerun', rerun],
  ];
  return facts.flatMap(([label, text]): Fact[] => (text ? [[inline(label), multiline(text)]] : []));
}

function suitesOf({ suites }: Report): string {
  return inline(
    suites.map(({ name, version, sha256 }) => `${name} ${version} ${sha256.slice(0, 8)}`).join(', '),
  );
}

function pageSection({ title, caveat, runs }: Section, { comparison }: Scoreboard): PageSection {
  const cases: PageCase[] = [];
  const places = new Map<string, number>();
  const pageRuns = runs.map(({ label, report }) => {
    const outcomes: PageSection['runs'][number]['outcomes'] = {};
    for (const result of report.results) {
      const testCase = caseOf(result);
      // Two versions of a case are two rows, so that no answer stands beside the wrong question.
      let key = JSON.stringify([testCase.id, testCase.op, testCase.input, testCase.expected]);
      while (outcomes[places.get(key) ?? -1]) key += '+';
      const place = places.get(key) ?? cases.length;
      cases[place] ??= testCase;
      places.set(key, place);
      outcomes[place] = [result.status, ...factsOf(result)];
    }
    const notes = [...(report.fuzz ? [counts(report)] : []), ...troublesOf(report)];
    return { label, suites: suitesOf(report), notes, tally: tallyOf(report), outcomes };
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

export function pageData(board: Scoreboard): PageSection[] {
  return sectionsOf(board).map((section) => pageSection(section, board));
}
