import { facts, question } from './case-view.js';
import type { PageSection } from './data.js';
import { h, withPaths } from './dom.js';
import { linkTo } from './state.js';
import { chip } from './statuses.js';

/** The top of the dialog. Its title links to what the dialog shows. */
export function dialogHeader(title: string, href: string): HTMLElement {
  const heading = h(
    'h2',
    { id: 'case-title' },
    h('a', { href, title: 'A link to this view' }, ...withPaths(title)),
  );
  return h('header', {}, heading, h('form', { method: 'dialog' }, h('button', { autofocus: '' }, 'Close')));
}

/** The case with this id, in each version that was run, and each implementation's result. */
export function detail({ title, cases, runs }: PageSection, id: string): HTMLElement[] {
  const versions = cases.flatMap((testCase, place) => {
    if (testCase.id !== id) return [];
    const answers = runs.flatMap(({ label, outcomes }) => {
      const [status, ...rest] = outcomes[place] ?? [];
      return [h('h3', {}, chip(status), ` ${label}`), facts(rest)];
    });
    return [...question(testCase), ...answers];
  });
  return [
    dialogHeader(id, linkTo({ suite: title, case: id })),
    ...(versions.length > 0 ? versions : [h('p', {}, 'This report has no such case.')]),
  ];
}
