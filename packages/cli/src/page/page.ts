// The script of the HTML report.
import { caseTable, matching } from './cases.js';
import { causeDetail } from './cause-detail.js';
import { causeTable } from './causes.js';
import type { PageSection } from './data.js';
import { detail } from './detail.js';
import { h, number, refill } from './dom.js';
import { sections } from './embedded.js';
import { matrix } from './matrix.js';
import { change, currentState, linkTo, type State } from './state.js';
import { legend, MEANINGS, nameOf } from './statuses.js';

/** Only this many rows are drawn at a time, however many match. */
const PAGE = 100;
const FIRST_CAUSES = 30;

const theme = h('button', {}, 'Light / dark');
const nav = h('nav', { 'aria-label': 'Suites' });
const intro = h('div');
const causes = h('div');
const controls = h('div', { class: 'controls' });
const grid = h('div', { class: 'scroll tall' });
const search = h('input', { type: 'search', placeholder: 'Id, input, message…' });
const filters = h('span', { class: 'filters' });
const count = h('p', { role: 'status' });
const list = h('div', { class: 'scroll' });
const more = h('button', {}, 'Show more');
const dialog = h('dialog', { 'aria-labelledby': 'case-title' });
const finder = h('div', { class: 'controls' }, h('label', {}, 'Search', search), filters);
document.body.append(
  h('header', {}, h('h1', {}, 'Conformance report'), theme),
  nav,
  h(
    'main',
    {},
    intro,
    causes,
    h('h2', {}, 'Scores'),
    controls,
    grid,
    h('h2', {}, 'Cases'),
    finder,
    count,
    list,
    more,
  ),
  dialog,
);

function select(
  label: string,
  key: keyof State,
  state: State,
  options: string[][],
  also: Partial<State> = {},
): HTMLElement {
  const control = h(
    'select',
    { 'data-key': key },
    ...options.map(([value = '', text = value]) => h('option', { value }, text)),
  );
  control.value = state[key];
  control.onchange = () => change({ [key]: control.value, ...also });
  return h('label', {}, label, control);
}

function alertsOf({ title, runs }: PageSection): HTMLElement[] {
  return runs.flatMap(({ label, alerts }) =>
    alerts.map(({ text, ids }) => {
      const links = ids.flatMap((id) => [' · ', h('a', { href: linkTo({ suite: title, case: id }) }, id)]);
      return h('p', { class: 'alert' }, h('b', {}, `${label}: `), text, ...links);
    }),
  );
}

function drawMatrix(section: PageSection, state: State): void {
  const tabs = sections.map(({ title }) =>
    h(
      'a',
      {
        href: linkTo({ suite: title }),
        'data-key': `suite ${title}`,
        'aria-current': String(title === section.title),
      },
      title,
    ),
  );
  refill(nav, ...tabs);
  const versions = new Set(
    section.runs.flatMap(({ suites, tally }) => (tally.total + tally.unclaimed > 0 ? suites : [])),
  );
  const changes = section.changes.map(({ name, ids }) =>
    h('a', { href: linkTo({ show: name }) }, `${name}: ${number(ids.length)}`),
  );
  const rows = select(
    'Rows',
    'by',
    state,
    [
      ['', 'By operation'],
      ['tag', 'By tag'],
    ],
    { group: '' },
  );
  refill(
    intro,
    h(
      'p',
      { class: 'quiet' },
      section.sampled
        ? 'The list holds the smallest case of each finding, and cases that did not fail.'
        : [...versions].join('; '),
    ),
    h('p', { class: 'notices' }, ...(section.caveat ? [h('b', {}, section.caveat)] : []), ...changes),
    ...alertsOf(section),
    ...section.runs.flatMap(({ label, unclaimed }) =>
      unclaimed ? h('p', {}, h('b', {}, `${label}: `), unclaimed) : [],
    ),
  );
  refill(controls, ...(section.sampled ? [] : [rows]), legend());
  refill(grid, matrix(section, state));
}

function drawCauses(section: PageSection, limit: number): void {
  const rest = h('button', {}, `Show all ${number(section.causes.length)} causes`);
  rest.hidden = section.causes.length <= limit;
  rest.onclick = () => {
    drawCauses(section, Infinity);
    causes.querySelectorAll<HTMLElement>('tbody th > a')[limit]?.focus();
  };
  const heading = h('h2', {}, `Causes: ${number(section.causes.length)}`);
  const hint = h(
    'p',
    { class: 'quiet' },
    'Worst first. Open one for its smallest example, and a bug report to copy.',
  );
  refill(causes, heading, ...(section.causes.length > 0 ? [hint, causeTable(section, limit), rest] : []));
}

function remover(key: keyof State, name: string): HTMLElement {
  const button = h('button', { 'aria-label': `Remove the filter ${name}` }, `${name} ×`);
  button.onclick = () => change({ [key]: '' });
  return button;
}

function drawCases(section: PageSection, state: State, limit: number): void {
  const shows = [
    ['', 'All but passes'],
    ['all', 'All'],
    ...(section.runs.length > 1 ? [['split', 'Where they differ']] : []),
    ...section.changes.map(({ name }) => [name]),
    ...Object.keys(MEANINGS).map((status) => [status, nameOf(status)]),
  ];
  const runs = [['', 'All'], ...section.runs.map(({ label }, index) => [String(index + 1), label])];
  refill(
    filters,
    select('Status', 'show', state, shows),
    select('Implementation', 'run', state, runs),
    state.group && remover('group', state.group),
    state.within && remover('within', 'One cause'),
  );
  if (document.activeElement !== search) search.value = state.q;

  const places = matching(section, state);
  count.textContent = `${number(places.length)} of ${number(section.cases.length)} cases`;
  refill(list, places.length > 0 ? caseTable(section, places.slice(0, limit), state) : '');
  more.hidden = places.length <= limit;
  more.onclick = () => {
    drawCases(section, state, limit + PAGE);
    list.querySelectorAll('a')[limit]?.focus();
  };
}

let drawn: State | undefined;

function draw(): void {
  const state = currentState();
  const section = sections.find(({ title }) => title === state.suite) ?? sections[0];
  const changed = (...keys: (keyof State)[]): boolean => keys.some((key) => state[key] !== drawn?.[key]);
  if (changed('suite', 'by')) drawMatrix(section, state);
  if (changed('suite')) drawCauses(section, FIRST_CAUSES);
  if (changed('suite', 'by', 'group', 'run', 'show', 'q', 'within')) drawCases(section, state, PAGE);
  if (state.case || state.cause) {
    refill(dialog, ...(state.case ? detail(section, state.case) : causeDetail(section, state)));
    if (!dialog.open) dialog.showModal();
  } else dialog.close();
  if (state.within && changed('within')) finder.scrollIntoView();
  else if (drawn && !changed('suite', 'by') && changed('group', 'run', 'show'))
    count.scrollIntoView({ block: 'nearest' });
  drawn = state;
}

theme.onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
};
// A search looks at passes too, unless a status was chosen.
search.oninput = () => change({ q: search.value, show: currentState().show || 'all' });
dialog.onclose = () => dialog.open || change({ case: '', cause: '', of: '' });
addEventListener('hashchange', draw);
draw();
