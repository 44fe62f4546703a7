import type { PageSection } from './data.js';
import { h } from './dom.js';
import { fileTexts, ruleLists } from './embedded.js';
import { groupsOf } from './matrix.js';
import { linkTo, type State } from './state.js';
import { chip } from './statuses.js';

const searchTexts = new WeakMap<PageSection, string[]>();

function searchTextsOf(section: PageSection): string[] {
  const texts =
    searchTexts.get(section) ??
    section.cases.map(({ id, description, op, tags, input, expected, rules }, place) => {
      const facts = section.runs.flatMap(({ outcomes }) => outcomes[place]?.slice(1) ?? []);
      const answers = facts.flatMap((fact) => (fact[0] === 'rerun' ? [] : fact[1]));
      const rule = ruleLists[rules]?.map(({ text }) => text).join('\n');
      return [id, description, op, ...tags, input, expected, rule, ...answers].join('\n').toLowerCase();
    });
  searchTexts.set(section, texts);
  return texts;
}

let lowerCaseFiles: [key: string, text: string][] | undefined;

/** Each file is searched once, however many cases share it. */
function filesWith(word: string): Set<string> {
  lowerCaseFiles ??= Object.entries(fileTexts).map(([key, text]) => [key, text.toLowerCase()]);
  return new Set(lowerCaseFiles.flatMap(([key, text]) => (text.includes(word) ? key : [])));
}

/** The places of the cases that the filters pick. By default, those that someone does not pass. */
export function matching(section: PageSection, { by, group, run, show, q, within }: State): number[] {
  const runs = section.runs.filter((_, index) => !run || String(index + 1) === run);
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const texts = words.length > 0 ? searchTextsOf(section) : [];
  const inFiles = words.map(filesWith);
  const change = section.changes.find(({ name }) => name === show);
  const changed = change && new Set(change.ids);
  const ofCause = new Set(section.causes.find(({ key }) => key === within)?.cases);
  return section.cases.flatMap((testCase, place) => {
    if (within && !ofCause.has(testCase.id)) return [];
    if (group && !groupsOf(testCase, by).includes(group)) return [];
    const has = (word: string, index: number): boolean | undefined =>
      texts[place]?.includes(word) || testCase.files?.some(([, key]) => inFiles[index]?.has(key));
    if (!words.every(has)) return [];
    if (changed) return changed.has(testCase.id) ? place : [];
    const statuses = runs.flatMap(({ outcomes }) => outcomes[place]?.[0] ?? []);
    if (show === 'split') return new Set(statuses).size > 1 ? place : [];
    return statuses.some((status) => (show ? show === 'all' || status === show : status !== 'pass'))
      ? place
      : [];
  });
}

export function caseTable(
  { cases, runs }: PageSection,
  places: readonly number[],
  state: State,
): HTMLElement {
  const row = (place: number): HTMLElement => {
    const { id = '', description = '' } = cases[place] ?? {};
    const link = h('a', { href: linkTo({ ...state, case: id }), 'data-key': `case ${place}` }, id);
    const statuses = runs.map(({ outcomes }) => h('td', {}, chip(outcomes[place]?.[0])));
    return h('tr', {}, h('th', { scope: 'row' }, link, h('small', {}, description)), ...statuses);
  };
  const heads = ['Case', ...runs.map(({ label }) => label)].map((label) => h('th', { scope: 'col' }, label));
  return h(
    'table',
    { class: 'cases' },
    h('thead', {}, h('tr', {}, ...heads)),
    h('tbody', {}, ...places.map(row)),
  );
}
