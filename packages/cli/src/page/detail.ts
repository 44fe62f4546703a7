import type { Fact, PageSection } from './data.js';
import { h, number } from './dom.js';
import { fileTexts } from './embedded.js';
import { linkTo } from './state.js';
import { chip } from './statuses.js';

/** A longer file starts folded. */
const MAX_OPEN_FILE = 3000;

function sideOf(line: string): string {
  if (/^(- |expected )/.test(line)) return 'expected';
  return /^(\+ |actual )/.test(line) ? 'actual' : '';
}

function diffLine(line: string): HTMLElement {
  return h('span', { class: sideOf(line) }, `${line}\n`);
}

function fileView([name, key]: [string, string]): HTMLElement[] {
  const text = fileTexts[key] ?? '';
  const lines = text === '' ? 0 : text.replace(/\n$/, '').split('\n').length;
  const size = h('span', { class: 'quiet' }, ` · ${number(lines)} ${lines === 1 ? 'line' : 'lines'}`);
  const view = h('details', {}, h('summary', {}, name, size), h('pre', {}, text));
  view.open = text.length <= MAX_OPEN_FILE;
  return [h('dt', {}, 'file'), h('dd', {}, view)];
}

function facts(list: readonly Fact[]): HTMLElement {
  const entries = list.flatMap(([label, text]) => {
    const pre = h('pre', { class: label === 'rerun' ? 'command' : '' }, text);
    if (label === 'diff') {
      pre.replaceChildren();
      for (const line of text.split('\n')) pre.append(diffLine(line));
    }
    return text ? [h('dt', {}, label), h('dd', {}, pre)] : [];
  });
  return h('dl', {}, ...entries);
}

/** The case with this id, in each version that was run, and each implementation's result. */
export function detail({ title, cases, runs }: PageSection, id: string): HTMLElement[] {
  const versions = cases.flatMap((testCase, place) => {
    if (testCase.id !== id) return [];
    const { description, op, level, tags, input, expected, rule, files = [] } = testCase;
    const answers = runs.flatMap(({ label, outcomes }) => {
      const [status, ...rest] = outcomes[place] ?? [];
      return [h('h3', {}, chip(status), ` ${label}`), facts(rest)];
    });
    const question = facts([
      ['input', input],
      ['expected', expected],
      ['rule', rule],
    ]);
    question.append(...files.flatMap(fileView));
    return [
      h('p', {}, description),
      h('p', { class: 'quiet' }, [op, level, ...tags].join(' · ')),
      question,
      ...answers,
    ];
  });
  const heading = h(
    'h2',
    { id: 'case-title' },
    h('a', { href: linkTo({ suite: title, case: id }), title: 'A link to this case' }, id),
  );
  const close = h('form', { method: 'dialog' }, h('button', { autofocus: '' }, 'Close'));
  return [
    h('header', {}, heading, close),
    ...(versions.length > 0 ? versions : [h('p', {}, 'This report has no such case.')]),
  ];
}
