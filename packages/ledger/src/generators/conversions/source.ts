import { type Dialect, EXTENSIONS } from '../../domain/dialects.js';
import { Decimal } from '../../reference/decimal.js';
import type { Style } from '../layout.js';
import { Books, type Method, type Step } from '../model.js';
import { printBeancount } from '../print-beancount.js';
import { printJournal } from '../print-journal.js';
import { ACCOUNT_SCENES } from './account-scenes.js';
import { AMOUNT_SCENES } from './amount-scenes.js';
import { ASSERTION_SCENES } from './assertion-scenes.js';
import type { Name } from './names.js';
import { type Figures, type Leg, type Scene, Sheet } from './sheet.js';
import { type Habit, Spelling } from './spelling.js';
import { TEXT_SCENES } from './text-scenes.js';

export const SCENES: Record<string, Scene> = {
  ...AMOUNT_SCENES,
  ...ASSERTION_SCENES,
  ...ACCOUNT_SCENES,
  ...TEXT_SCENES,
};

/** What any scene shrinks to: one transaction with nothing special. */
export const PLAIN = 'plain';

/** What the accounts of the first, second and third scene are called. */
export const WORDS = ['Tin', 'Box', 'Bag'];

/** The random choices behind a ledger to convert: the model's books, then scenes, all in one spelling. */
export interface Draft {
  steps: Step[];
  method: Method;
  scenes: (Figures & { name: string })[];
  styles: Style[];
  habits: Habit[];
  names: Record<string, Name | undefined>;
}

export interface Source {
  file: string;
  files: Record<string, string>;
  balances: Record<string, Record<string, string>>;
  traits: string[];
}

function balancesOf(books: Books, legs: readonly Leg[], spelling: Spelling): Source['balances'] {
  const sums = new Map<string, Map<string, Decimal>>();
  const add = (account: string, currency: string, value: Decimal): void => {
    const held = sums.get(account) ?? new Map<string, Decimal>();
    sums.set(account, held.set(currency, value.plus(held.get(currency) ?? Decimal.ZERO)));
  };
  for (const [account, held] of Object.entries(books.balances()))
    for (const [currency, text] of Object.entries(held))
      add(account, currency, Decimal.parse(text) as Decimal);
  for (const { account, currency, value } of legs) add(account, currency, value);
  const figures = (held: Map<string, Decimal>) =>
    Object.fromEntries([...held].map(([currency, sum]) => [spelling.nameOf(currency), String(sum)]));
  return Object.fromEntries([...sums].map(([account, held]) => [spelling.nameOf(account), figures(held)]));
}

function blocksOf({ blocks, legs, format }: Sheet): string[] {
  if (format !== 'beancount' || blocks.length === 0) return blocks;
  const accounts = new Set(legs.map(({ account }) => account));
  return [[...accounts].map((account) => `2024-01-01 open ${account}`).join('\n'), ...blocks];
}

/** A valid ledger, with the balances that it has by construction. */
export function sourceOf(format: Dialect, { steps, method, scenes, styles, habits, names }: Draft): Source {
  const spelling = new Spelling(format, styles, habits, names);
  const books = new Books(method, steps);
  const file = `main${EXTENSIONS[format][0]}`;
  const files =
    format === 'beancount'
      ? printBeancount(file, books.entries, method, spelling)
      : printJournal(file, books.entries, spelling, format === 'hledger');
  const sheets = scenes.map(({ name, ...figures }, index) => {
    const sheet = new Sheet(spelling, WORDS[index] ?? '', figures);
    SCENES[name]?.write(sheet);
    if (name === PLAIN) sheet.transaction(sheet.move());
    else if (sheet.blocks.length > 0) spelling.traits.add(name);
    return sheet;
  });
  const own = files[file]?.replaceAll('\r\n', '\n').trimEnd() ?? '';
  const blocks = [...spelling.preamble(), own, ...sheets.flatMap(blocksOf)].filter(Boolean);
  // hledger 1.25 needs a newline after a directive.
  files[file] = spelling.text(
    blocks,
    !spelling.has('no-final-newline') || !/\n .*$/.test(blocks.at(-1) ?? ''),
  );
  const renamed = (text: string) => text.replace(/\b[A-Z]\w+(:\w+)+/g, (account) => spelling.nameOf(account));
  // Journals have no booking methods.
  const booked = [...books.traits].map((trait) =>
    format === 'beancount' ? trait : trait.replace(/^sell-.*/, 'sell'),
  );
  return {
    file,
    files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, renamed(text)])),
    balances: balancesOf(
      books,
      sheets.flatMap(({ legs }) => legs),
      spelling,
    ),
    traits: [...booked, ...styles, ...spelling.traits],
  };
}
