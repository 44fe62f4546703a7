import type { Report } from '@conformkit/core/internal';
import type { PageCase, PageCause, PageData, PageRun, PageSection } from '../page/data.js';
import { unexpectedGroupsOf } from '../reporters/groups.js';
import { tallyOf } from '../reporters/tally.js';
import { counts, staleEntriesOf, troublesOf, unexpectedCause } from '../reporters/wording.js';
import { inline, plural } from '../terminal/text.js';
import { bugReport } from './bug-report.js';
import { causeRowsOf } from './cause-rows.js';
import { caseOf, outcomeOf } from './page-case.js';
import { PageStore } from './page-store.js';
import { wordsFor } from './presence.js';
import { movesOf, type Scoreboard, type Section, sectionsOf } from './sections.js';
import { harmName, rulesOf, unclaimedNote } from './shown.js';

const EXAMPLES = 3;
const MAX_ALERTS = 10;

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

function pageCauses(runs: Section['runs'], store: PageStore): PageCause[] {
  return causeRowsOf(runs.map(({ report }) => report)).map(({ key, lead, cases, presences }) => ({
    key: inline(key),
    title: inline(lead.cause.title),
    harm: harmName(lead.cause, lead.report),
    rules: store.rules(rulesOf(lead.cause.example)),
    cases: [...cases].map(inline),
    cells: presences.map((presence) => {
      if (presence.kind !== 'has') return wordsFor(presence);
      const { cause, report } = presence;
      const found = {
        title: inline(cause.title),
        example: caseOf(cause.example, store),
        outcome: outcomeOf(cause.example, report),
        bugReport: bugReport(cause, report).map((part) => store.text(part)),
      };
      return { ...wordsFor(presence), found };
    }),
  }));
}

function pageSection(
  { title, caveat, runs }: Section,
  { comparison }: Scoreboard,
  store: PageStore,
): PageSection {
  const cases: PageCase[] = [];
  const places = new Map<string, number>();
  const pageRuns = runs.map(({ label, report }) => {
    const outcomes: PageSection['runs'][number]['outcomes'] = {};
    for (const result of report.results) {
      const testCase = caseOf(result, store);
      const { files } = testCase;
      // Two versions of a case are two rows, so that each result is shown with the input that produced it.
      let key = JSON.stringify([testCase.id, testCase.op, testCase.input, testCase.expected]);
      const isTaken = (at = -1): boolean => at in outcomes || filesDiffer(cases[at]?.files, files);
      while (isTaken(places.get(key))) key += '+';
      const place = places.get(key) ?? cases.length;
      cases[place] ??= testCase;
      cases[place].files ??= files;
      // Only a case that did not pass has links to its rules.
      if (result.rules) cases[place].rules = testCase.rules;
      places.set(key, place);
      outcomes[place] = outcomeOf(result, report);
    }
    const notes = [...(report.fuzz ? [counts(report)] : []), ...troublesOf(report)];
    return {
      label,
      suites: suitesOf(report),
      notes,
      alerts: alertsOf(report),
      unclaimed: unclaimedNote(report),
      tally: tallyOf(report),
      outcomes,
    };
  });
  return {
    title,
    caveat,
    sampled: runs.some(({ report }) => report.fuzz),
    causes: pageCauses(runs, store),
    cases,
    runs: pageRuns,
    changes: movesOf(comparison).map(([name, moves]) => ({ name, ids: moves.map(({ id }) => inline(id)) })),
  };
}

export function pageData(board: Scoreboard): PageData {
  const store = new PageStore();
  const sections = sectionsOf(board).map((section) => pageSection(section, board, store));
  return { sections, ...store.contents() };
}
