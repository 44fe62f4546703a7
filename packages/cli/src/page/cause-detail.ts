import { facts, question } from './case-view.js';
import type { PageSection } from './data.js';
import { dialogHeader } from './detail.js';
import { h, withPaths } from './dom.js';
import { fileTexts } from './embedded.js';
import { linkTo, type State } from './state.js';
import { chip } from './statuses.js';

/** A button that copies the bug report, and the report itself, folded. */
function copier(text: string): [controls: HTMLElement[], view: HTMLElement] {
  const source = h('pre', { class: 'command' }, text);
  const view = h('details', { class: 'bug-report' }, h('summary', {}, 'The bug report, in Markdown'), source);
  const button = h('button', {}, 'Copy bug report');
  const status = h('span', { role: 'status' });
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = 'Copied';
    } catch {
      // Browsers withhold the clipboard from some pages, such as those served over plain HTTP.
      view.open = true;
      getSelection()?.selectAllChildren(source);
      status.textContent = document.execCommand('copy') ? 'Copied' : 'Selected below; copy it from there';
    }
  };
  return [[button, status], view];
}

/** A cause as one implementation shows it: the one that the address names, or else the first that has it. */
export function causeDetail(
  { title: suite, causes, runs }: PageSection,
  { cause, of }: State,
): HTMLElement[] {
  const { harm = '', cells = [] } = causes.find(({ key }) => key === cause) ?? {};
  const asked = Number(of) - 1;
  const place = cells[asked]?.found ? asked : cells.findIndex(({ found }) => found);
  const { found, text } = cells[place] ?? {};
  const linkFor = (index: number): string => linkTo({ suite, cause, of: String(index + 1) });
  if (!found) return [dialogHeader(cause, linkTo({ suite })), h('p', {}, 'This report has no such cause.')];

  const tabs = runs.flatMap(({ label }, index) => {
    const attributes = {
      href: linkFor(index),
      'data-key': `of ${index}`,
      'aria-current': String(index === place),
    };
    return cells[index]?.found ? h('a', attributes, label) : [];
  });
  const [controls, view] = copier(found.bugReport.map((key) => fileTexts[key]).join(''));
  const list = h('a', { href: linkTo({ suite, within: cause, run: String(place + 1) }) }, 'List its cases');
  const [status, ...answer] = found.outcome;
  return [
    dialogHeader(found.title, linkFor(place)),
    h('p', { class: 'quiet' }, `${harm} · ${text} · `, list),
    ...(tabs.length > 1 ? [h('nav', { 'aria-label': 'Implementations that have it' }, ...tabs)] : []),
    h('div', { class: 'controls' }, ...controls),
    view,
    h('h3', {}, 'Smallest example: ', ...withPaths(found.example.id)),
    ...question(found.example),
    h('h3', {}, chip(status), ` ${runs[place]?.label}`),
    facts(answer),
  ];
}
