import type { PageCase, PageRun, PageSection } from './data.js';
import { h } from './dom.js';
import { linkTo, type State } from './state.js';
import { inWords, score, type Tally } from './statuses.js';

export function groupsOf({ op, tags }: PageCase, by: string): string[] {
  return by === 'tag' ? tags : [op];
}

function talliesOf({ cases }: PageSection, { outcomes }: PageRun, by: string): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const [place, testCase] of cases.entries()) {
    const status = outcomes[place]?.[0];
    if (!status) continue;
    for (const group of groupsOf(testCase, by)) {
      const tally = tallies.get(group) ?? { total: 0 };
      if (status !== 'unclaimed') tally.total++;
      tally[status] = (tally[status] ?? 0) + 1;
      tallies.set(group, tally);
    }
  }
  return tallies;
}

/** Implementations by operation or tag. Each cell leads to its cases. */
export function matrix(section: PageSection, { suite, by }: Pick<State, 'suite' | 'by'>): HTMLElement {
  const { runs, sampled } = section;
  const tallies = sampled ? [] : runs.map((run) => talliesOf(section, run, by));
  const cell = (group: string, index: number): HTMLElement => {
    const tally = group ? tallies[index]?.get(group) : runs[index]?.tally;
    if (!tally?.total && !tally?.unclaimed) return h('td', { class: 'quiet' }, 'not run');
    const href = linkTo({
      suite,
      by,
      group,
      run: String(index + 1),
      show: tally.pass === tally.total ? 'all' : '',
    });
    const name = `${runs[index]?.label}, ${group || 'all cases'}: ${inWords(tally)}`;
    return h('td', {}, h('a', { href, title: name, 'aria-label': name }, ...score(tally)));
  };
  const row = (group: string): HTMLElement =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, group || 'All cases'),
      ...runs.map((_, index) => cell(group, index)),
    );
  const heads = runs.map(({ label, suites, notes }) =>
    h(
      'th',
      { scope: 'col', title: suites, style: `width:${82 / runs.length}%` },
      label,
      ...notes.map((note) => h('small', {}, note)),
    ),
  );
  const groups = [...new Set(tallies.flatMap((byGroup) => [...byGroup.keys()]))].sort();
  return h(
    'table',
    { class: 'matrix' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, by === 'tag' ? 'Tag' : 'Operation'), ...heads)),
    h('tbody', {}, ...['', ...groups].map(row)),
  );
}
