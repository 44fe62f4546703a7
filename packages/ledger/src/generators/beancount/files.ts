import type { Block, Books } from './books.js';
import type { Dice } from './dice.js';
import { blockText, commentText, lineEnd } from './text.js';

export const MAIN = 'main.beancount';

/** The files of a ledger, each with what it includes. */
type Tree = Record<string, string[]>;

const TREES: Record<string, Tree> = {
  'two-includes': { [MAIN]: ['b.bean', './a é.bean'], 'b.bean': [], 'a é.bean': [] },
  'nested-include': { [MAIN]: ['in/a.bean'], 'in/a.bean': ['in/a.bean'], 'in/in/a.bean': [] },
  'include-from-above': { [MAIN]: ['in/a.bean'], 'in/a.bean': ['../b.bean'], 'b.bean': [] },
  glob: { [MAIN]: ['in/*.bean'], 'in/a.bean': [], 'in/b.bean': [] },
};

const BETWEEN: Record<string, (dice: Dice) => string> = {
  'comment-line': (dice) => `\n${commentText(dice)}\n`,
  heading: (dice) => `\n${dice.pick('heading text', ['* Heading', '** 2024-01-01 x'])}\n`,
  'blank-with-spaces': () => '\n  \t\n',
  'no-blank-line': () => '\n',
};

/** Pushes that last from one directive to a later one. They may overlap. */
function withPushes(dice: Dice, texts: string[]): string[] {
  const pushes = {
    pushtag: ['pushtag #trip', 'poptag #trip'],
    pushmeta: ['pushmeta trip: "x"', 'popmeta trip:'],
  };
  const all = [...texts];
  for (const one of dice.chance('pushes', 15) ? [dice, ...dice.some('more pushes', 2)] : []) {
    const [push = '', pop = ''] = one.variant('push', 100, pushes) ?? [];
    const name = one.pick('name', ['trip', 'work']);
    const from = one.below('from', all.length + 1);
    const inside = all.splice(from, one.below('length', all.length + 1));
    if (push) inside.splice(0, 0, push.replace('trip', name));
    if (pop) inside.push(pop.replace('trip', name));
    all.splice(from, 0, ...inside);
  }
  return all;
}

function joined(dice: Dice, texts: readonly string[]): string {
  const gap = (index: number): string =>
    dice.at(index).variant('between', 6, BETWEEN)?.(dice.at(index)) ?? '\n\n';
  const text = texts.map((one, index) => (index > 0 ? gap(index) : '') + one).join('');
  const ended = text && !dice.has('no-final-newline', 15) ? `${text}\n` : text;
  return dice.has('crlf', 12) ? ended.replaceAll('\n', '\r\n') : ended;
}

/** In date order with the opens first, or in another order that means the same. */
function arranged(dice: Dice, blocks: readonly Block[], placeOf: (block: Block) => Dice): Block[] {
  const isOpen = ({ lines }: Block): number => Number(lines[0]?.startsWith('open'));
  const sorted = blocks.toSorted((a, b) => a.date.localeCompare(b.date) || isOpen(b) - isOpen(a));
  if (blocks.length < 2 || !dice.has('out-of-order', 45)) return sorted;
  const ranks = new Map(sorted.map((block) => [block, placeOf(block).below('rank', 6)]));
  return sorted.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

/** `preamble` starts every file, since Beancount reads each with the default names of the roots. */
export function filesOf(books: Books, preamble: readonly string[]): Record<string, string> {
  const dice = books.dice.at('files');
  const included = dice.has('include', 22);
  const tree = included
    ? (dice.variant('tree', 75, TREES) ?? { [MAIN]: ['a.bean'], 'a.bean': [] })
    : { [MAIN]: [] };
  const paths = Object.keys(tree);
  // The transactions of a day stay together, since the standards give no order to those of different files.
  const placeOf = (block: Block): Dice => (block.ordered ? dice.at(block.date) : block.dice);
  const blocks = arranged(dice, books.blocks, placeOf);
  const files = { ...books.files };
  for (const [path, includes] of Object.entries<string[]>(tree)) {
    const own = dice.at(path);
    const here = blocks.filter((block) => !included || placeOf(block).pick('file', paths) === path);
    for (const { attachment } of here) if (attachment) files[path.replace(/[^/]*$/, attachment)] = 'x\n';
    const texts = withPushes(
      own,
      here.map((block) => blockText(block.dice, block)),
    );
    const place = (lines: string[], trait: string): void => {
      if (lines.length > 0)
        texts.splice(
          own.has(trait, 25) ? texts.length : 0,
          0,
          lines.map((line) => line + lineEnd(own.at(trait), 15)).join('\n'),
        );
    };
    place(
      includes.map((pattern) => `include "${pattern}"`),
      'include-last',
    );
    const { lines, ignored } = books.options;
    if (path === MAIN) place(lines, 'options-last');
    else if (ignored.length > 0 && own.has('option-in-include', 40)) texts.unshift(...ignored);
    files[path] = joined(own, [...preamble, ...texts, ...(path === MAIN ? books.trailer : [])]);
  }
  return files;
}
