import type { Fact, PageCase } from './data.js';
import { h, number, withPaths } from './dom.js';
import { fileTexts, ruleLists } from './embedded.js';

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
  const view = h(
    'details',
    {},
    h('summary', {}, h('span', { class: 'name' }, name), size),
    h('pre', {}, text),
  );
  view.open = text.length <= MAX_OPEN_FILE;
  return [h('dt', {}, 'file'), h('dd', {}, view)];
}

export function facts(list: readonly Fact[]): HTMLElement {
  const entries = list.flatMap(([label, text]) => {
    const pre = h('pre', { class: label === 'rerun' ? 'command' : '' }, text);
    if (label === 'rerun' || label === 'from') pre.replaceChildren(...withPaths(text));
    if (label === 'diff') {
      pre.replaceChildren();
      for (const line of text.split('\n')) pre.append(diffLine(line));
    }
    return text ? [h('dt', {}, label), h('dd', {}, pre)] : [];
  });
  return h('dl', {}, ...entries);
}

/** Each rule, as a link if it has one. */
export function ruleLinks(rules: number): (Node | string)[] {
  return (ruleLists[rules] ?? []).flatMap(({ text, url, note }, index) => [
    index > 0 ? '; ' : '',
    url
      ? h('a', { href: url, target: '_blank', rel: 'noreferrer' }, ...withPaths(text))
      : h('span', {}, ...withPaths(text)),
    note ? ` (${note})` : '',
  ]);
}

/** The input, with each file's name kept on one line. */
function inputView({ input, files = [] }: PageCase): HTMLElement {
  const names = new Set(files.map(([name]) => JSON.stringify(name)));
  const pre = h('pre');
  if (names.size === 0) pre.append(input);
  else {
    for (const part of input.split(/("(?:[^"\\]|\\.)*")/))
      pre.append(names.has(part) ? h('span', { class: 'name' }, part) : part);
  }
  return pre;
}

/** What a case asks. Its files come first if its input names one of them. */
export function question(testCase: PageCase): HTMLElement[] {
  const { description, op, level, tags, expected, rules, files = [] } = testCase;
  const input = inputView(testCase);
  const given = [[h('dt', {}, 'input'), h('dd', {}, input)], files.flatMap(fileView)];
  if (input.childElementCount > 0) given.reverse();
  const list = facts([['expected', expected]]);
  list.prepend(...given.flat());
  const links = ruleLinks(rules);
  if (links.length > 0) list.append(h('dt', {}, 'rule'), h('dd', {}, ...links));
  return [h('p', {}, description), h('p', { class: 'quiet' }, [op, level, ...tags].join(' · ')), list];
}
