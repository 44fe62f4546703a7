// Ways to write a directive that change nothing in it.
import type { Block } from './books.js';
import type { Dice } from './dice.js';

const STRINGS = {
  'empty-string': '',
  'escaped-quote': 'a \\"b\\" c',
  'escaped-backslash': 'C:\\\\',
  'semicolon-in-string': 'a; b',
  'syntax-in-string': '#a ^b {1} @ 2 *',
  'non-ascii-string': 'Café 東京 🍵',
  'multi-line-string': 'a\n2024-01-01 b\n\n  c',
  'long-string': 'word '.repeat(70),
};

const VALUES = [
  ...['"x"', '12.50', '-3', '1,000.5 EUR', '(1 + 2) * 3', '2024-02-29', 'TRUE', 'FALSE'],
  ...['Assets:Elsewhere', 'CHF', '#tag', '', '"a: \\"b\\"; c"'],
];
const FLAGS = { 'pending-flag': '!', 'txn-keyword': 'txn', 'letter-flag': 'P', 'hash-flag': '#' };
const KEYS = ['key', 'a-b_C9', 'note', 'open', 'txn-id'];
const LABELS = ['#trip', '^inv-1', '#2024/q1', '#a.b_C-d', '^2024-01-01', '#trip'];
const COMMENTS = ['; note', ';', '; "unclosed', '; 5 USD @ {', ';; é 🍵', '; ends in \\'];

export const stringText = (dice: Dice): string => `"${dice.variant('string', 8, STRINGS) ?? 'x'}"`;

export const labelsText = (dice: Dice): string =>
  [dice, ...dice.some('labels', 2)].map((one) => one.pick('label', LABELS)).join(' ');

export const commentText = (dice: Dice): string => dice.pick('comment text', COMMENTS);

export function dateText(dice: Dice, date: string): string {
  const short = /-0/.test(date) && dice.has('short-date', 3) ? date.replaceAll('-0', '-') : date;
  return dice.has('slashed-date', 3) ? short.replaceAll('-', '/') : short;
}

/** The first line of a transaction, after its date. */
export function header(dice: Dice): string {
  const parts = [dice.variant('flag', 12, FLAGS) ?? '*'];
  if (dice.has('payee', 10)) parts.push(stringText(dice.at('payee')));
  // A letter is a flag only if a space follows.
  if (parts.length > 1 || parts[0] === 'P' || !dice.has('no-narration', 4)) parts.push(stringText(dice));
  if (dice.has('tags', 8)) parts.push(labelsText(dice));
  return parts.join(' ');
}

function metadata(dice: Dice, indent: string): string[] {
  const first = dice.below('key', KEYS.length);
  return [dice.at('first'), ...dice.some('more', 2)].flatMap((one, index) => {
    const line = `${indent}${KEYS[(first + index) % KEYS.length]}: ${one.pick('value', VALUES)}`.trimEnd();
    const comments = one.has('indented-comment', 15) ? [indent + commentText(one)] : [];
    return [...comments, line + lineEnd(one, 15)];
  });
}

/** Spaces or a comment, with this chance. */
export function lineEnd(dice: Dice, percent = 3): string {
  const comment = (): string => commentText(dice);
  const ends = {
    'trailing-space': () => ' \t',
    'trailing-comment': () => ` ${comment()}`,
    'tight-comment': comment,
  };
  return dice.variant('end', percent, ends)?.() ?? '';
}

function postingLines(dice: Dice, posting: string, indent: string): string[] {
  const flag = dice.has('posting-flag', 2) ? dice.pick('flag', ['! ', '* ']) : '';
  const gap =
    dice.variant('gap', 4, { 'one-space': ' ', 'tab-gap': '\t', 'wide-gap': ' '.repeat(40) }) ?? '  ';
  let text = posting.replace('  ', gap);
  if (/[{@]/.test(text) && !text.includes('"')) {
    if (dice.has('tight-cost', 3)) text = text.replace(/ ?(\{+|@+) ?/g, '$1').replaceAll(', ', ',');
    else if (dice.has('loose-cost', 3)) text = text.replace(/\{+|\}+/g, ' $& ');
  }
  const lines = [indent + flag + text + lineEnd(dice)];
  if (dice.has('posting-metadata', 2)) lines.push(...metadata(dice, indent + indent));
  if (dice.has('indented-comment', 2)) lines.push(indent + commentText(dice));
  return lines;
}

export function blockText(dice: Dice, { date, lines: [first = '', ...postings] }: Block): string {
  const indent = dice.variant('indent', 6, { 'tab-indent': '\t', 'one-indent': ' ' }) ?? '  ';
  const space = dice.variant('after date', 2, { 'tab-gap': '\t', 'wide-gap': '   ' }) ?? ' ';
  const lines = [dateText(dice, date) + space + first + lineEnd(dice)];
  if (postings.length > 0 && dice.has('tag-line', 2)) lines.push(indent + labelsText(dice));
  if (dice.has('metadata', 5)) lines.push(...metadata(dice, indent));
  if (dice.has('indented-comment', 2)) lines.push(indent + commentText(dice));
  for (const [index, posting] of postings.entries())
    lines.push(...postingLines(dice.at(index), posting, indent));
  return lines.join('\n');
}
