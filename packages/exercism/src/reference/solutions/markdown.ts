import type { Solution } from '../solution.js';

const inline = (text: string): string =>
  text.replace(/__(.+?)__/g, '<strong>$1</strong>').replace(/_(.+?)_/g, '<em>$1</em>');

function block(line: string): string {
  const level = /^#{1,6}(?= )/.exec(line)?.[0].length;
  if (level) return `<h${level}>${inline(line.slice(level + 1))}</h${level}>`;
  if (line.startsWith('* ')) return `<ul><li>${inline(line.slice(2))}</li></ul>`;
  return `<p>${inline(line)}</p>`;
}

/** The reference solution to markdown. */
export const solution = {
  parse: ({ markdown }: { markdown: string }) =>
    markdown.split('\n').map(block).join('').replaceAll('</ul><ul>', ''),
} satisfies Solution;
