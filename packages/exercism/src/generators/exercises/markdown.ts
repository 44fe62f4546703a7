import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// The exercise covers only the Markdown that its canonical data shows. That has no empty line, no paragraph right after
// another, no emphasis in a heading or in other emphasis, and nothing that HTML must escape. Nor has a line two italic or
// two bold parts: the code that tracks hand out joins them, and a refactoring keeps what the code does.
type Text = { markdown: string; html: string };
type Line = Text & { kind: 'heading' | 'item' | 'paragraph' };

const words = fc.constantFrom('a', 'Tea', 'two words', 'No 5', 'yes!');
const plain = words.map((text): Text => ({ markdown: text, html: text }));
const marked = fc
  .constantFrom('a # b', '2 * 3', 'C# code')
  .map((text): Text => ({ markdown: text, html: text }));
const emphasis = (mark: string, tag: string) =>
  words.map((text): Text => ({ markdown: mark + text + mark, html: `<${tag}>${text}</${tag}>` }));
const italic = emphasis('_', 'em');
const bold = emphasis('__', 'strong');

const joined = (parts: Text[]): Text => ({
  markdown: parts.map((part) => part.markdown).join(' '),
  html: parts.map((part) => part.html).join(' '),
});
const unstressed = oneTo(2, fc.oneof(plain, marked)).map(joined);
const tagOf = ({ html }: Text) => /^<\w+>/.exec(html)?.[0];
const isNew = (part: Text, at: number, parts: Text[]) =>
  !tagOf(part) || !parts.slice(0, at).map(tagOf).includes(tagOf(part));
const stressed = oneTo(4, fc.oneof(plain, italic, bold, marked)).map((parts) => joined(parts.filter(isNew)));

const heading = fc.tuple(between(1, 8, 1), unstressed).map(([level, text]): Line => {
  const markdown = `${'#'.repeat(level)} ${text.markdown}`;
  if (level > 6) return { kind: 'paragraph', markdown, html: `<p>${markdown}</p>` };
  return { kind: 'heading', markdown, html: `<h${level}>${text.html}</h${level}>` };
});
const item = (texts: fc.Arbitrary<Text>) =>
  texts.map(
    ({ markdown, html }): Line => ({ kind: 'item', markdown: `* ${markdown}`, html: `<li>${html}</li>` }),
  );
const paragraph = (texts: fc.Arbitrary<Text>) =>
  texts.map(({ markdown, html }): Line => ({ kind: 'paragraph', markdown, html: `<p>${html}</p>` }));
const line = (texts: fc.Arbitrary<Text>) => fc.oneof(paragraph(texts), item(texts), item(texts), heading);

function draftOf(wishes: Line[]): Draft {
  const lines = wishes.filter(({ kind }, at) => kind !== 'paragraph' || wishes[at - 1]?.kind !== 'paragraph');
  const parts = lines.map(({ kind, html }, at) => {
    if (kind !== 'item') return html;
    const opening = lines[at - 1]?.kind === 'item' ? '' : '<ul>';
    return opening + html + (lines[at + 1]?.kind === 'item' ? '' : '</ul>');
  });
  return {
    property: 'parse',
    input: { markdown: lines.map((one) => one.markdown).join('\n') },
    expected: parts.join(''),
  };
}

/** Generated cases of markdown. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  oneTo(1, line(stressed)),
  oneTo(10, line(unstressed)),
  oneTo(10, line(stressed)),
).map(draftOf);
