// Writes Markdown in which text from cases, drivers and stored reports stays text.
import type { Rule } from '@conformkit/core';

/** Letters and digits, with only such punctuation as cannot start markup, a link or a mention. */
const PLAIN_WORD = /^["'(]*(?!www\.)[\p{L}\p{N}%§]+(?:[-'.][\p{L}\p{N}]+)*["'),.:;]*$/iu;

export function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [backticks] of text.matchAll(/`+/g)) length = Math.max(length, backticks.length + 1);
  return '`'.repeat(length);
}

/** Puts text from a case or driver in a code span, where markup, links and mentions have no effect. */
export function span(text: string): string {
  const safe = text.slice(0, 300).toWellFormed().replaceAll('|', '\\u007c');
  const fence = fenceFor(safe, 1);
  return safe.includes('`') || safe === '' ? `${fence} ${safe} ${fence}` : fence + safe + fence;
}

export function block(lines: readonly string[], language = 'text'): string {
  const text = lines.join('\n').trimEnd();
  return `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`;
}

/** A line of words, of which those that could be markup become code. */
export function prose(line: string): string {
  return line.replace(/\S+/g, (word) => (PLAIN_WORD.test(word) ? word : span(word)));
}

/** Takes what `rulesOf` returns. */
export function ruleLinks(rules: readonly Rule[]): string {
  const links = rules.map(({ text, url, note }) => {
    const target = url?.replace(/[()|`\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    const link = target ? `[${prose(text)}](${target})` : prose(text);
    return note ? `${link} (${prose(note)})` : link;
  });
  return links.join('; ');
}

export function tableRow(cells: readonly unknown[]): string {
  return `| ${cells.join(' | ')} |`;
}
