import { ruleLinks } from './case-view.js';
import type { PageCause, PageCell, PageSection } from './data.js';
import { h } from './dom.js';
import { linkTo } from './state.js';
import { score } from './statuses.js';

function cellView({ mark, text, meaning, found }: PageCell, href: string): HTMLElement {
  const label = found ? h('a', { href }, text) : h('span', { class: 'quiet' }, text);
  return h('td', { title: meaning }, h('span', { class: 'chip' }, h('i', { class: mark }), label));
}

/** Causes by implementation, under a heading for each harm. */
export function causeTable({ title: suite, causes, runs }: PageSection, limit: number): HTMLElement {
  const row = ({ key, title, rules, cells }: PageCause): HTMLElement => {
    const link = h('a', { href: linkTo({ suite, cause: key }) }, title);
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, link, h('small', {}, ...ruleLinks(rules))),
      ...cells.map((cell, index) => cellView(cell, linkTo({ suite, cause: key, of: String(index + 1) }))),
    );
  };
  const width = Math.min(22, 66 / runs.length);
  const heads = runs.map(({ label, tally }) =>
    h('th', { scope: 'col', style: `width:${width}%` }, h('div', {}, label), ...score(tally)),
  );
  const table = h('table', {}, h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, 'Cause'), ...heads)));
  for (const [index, cause] of causes.slice(0, limit).entries()) {
    if (cause.harm !== causes[index - 1]?.harm) {
      const heading = h('th', { scope: 'rowgroup', colspan: String(runs.length + 1) }, cause.harm);
      table.append(h('tbody', {}, h('tr', { class: 'harm' }, heading)));
    }
    table.lastElementChild?.append(row(cause));
  }
  return h('div', { class: runs.length > 1 ? 'scroll causes several' : 'scroll causes' }, table);
}
