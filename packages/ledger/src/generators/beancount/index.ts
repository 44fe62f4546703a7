import type { GeneratedCase, Generator, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import { Books, type Step } from './books.js';
import { declare } from './declarations.js';
import { type Dice, rolled } from './dice.js';
import { EXTENSIONS } from './extensions.js';
import { filesOf, MAIN } from './files.js';
import { FLAWS } from './flaws.js';
import { renaming } from './names.js';
import { optionsOf } from './options.js';
import { EVERYDAY, spend, TRADING, takeSteps } from './steps.js';
import { SYNTAX_FLAWS } from './syntax-flaws.js';
import { TIE_TRAITS, ties } from './ties.js';

function lotsOf({ funds }: Books): JsonObject {
  const held = [...funds.values()].filter(({ lots }) => lots.length > 0);
  return Object.fromEntries(
    held.map(({ account, lots }) => [
      account,
      lots.map(({ units, commodity, cost, currency, date, label }) => ({
        units: String(units),
        commodity,
        cost: { number: String(cost), currency },
        date,
        ...(label && { label }),
      })),
    ]),
  );
}

function caseOf(books: Books, description: string, expected: JsonObject): GeneratedCase {
  const { preamble, rename } = renaming(books);
  const files = Object.entries(filesOf(books, preamble)).map(([path, text]) => [rename(path), rename(text)]);
  return {
    description,
    op: 'load',
    input: { format: 'beancount', file: MAIN },
    files: Object.fromEntries(files),
    expected: JSON.parse(rename(JSON.stringify(expected))),
    specRef: 'PTA standards, formats/beancount',
    tags: ['beancount'],
    traits: ['beancount', ...books.dice.traits],
  };
}

function stepsFrom(mix: readonly Step[]): Step {
  return (books, dice) => takeSteps(books, dice, mix, 26);
}

function valid(dice: Dice, fill: Step): GeneratedCase {
  const books = new Books(dice, optionsOf(dice.at('options'), 12));
  fill(books, dice);
  declare(books);
  const generated = caseOf(books, 'A ledger whose balances and lots are known by construction.', {
    validate: 'success',
    balances: books.balances(),
    ...(books.funds.size > 0 && { lots: lotsOf(books) }),
    ...(books.accounts.size > 0 && { accounts: [...books.accounts.keys()] }),
    directives: books.blocks.length + books.added,
  });
  return EXTENSIONS.some((trait) => dice.traits.has(trait)) ? { ...generated, mayReject: true } : generated;
}

function flawed(dice: Dice, [name, flaw]: [string, Step], phase: 'parse' | 'validate'): GeneratedCase {
  const books = new Books(dice, optionsOf(dice.at('options'), name === 'unbalanced' ? 30 : 12));
  takeSteps(books, dice, EVERYDAY, 4);
  books.wait(dice.below('wait', 2));
  flaw(books, dice.at('flaw'));
  books.wait(2);
  takeSteps(books, dice.at('after'), [spend], 1);
  declare(books);
  dice.traits.add(name);
  const generated = caseOf(books, `A ledger with one fault: ${name}.`, { [phase]: 'error' });
  return { ...generated, tags: ['beancount', 'invalid'] };
}

/** A case keeps its flaw while it shrinks. */
function withOneOf(flaws: [string, Step][], phase: 'parse' | 'validate'): fc.Arbitrary<GeneratedCase> {
  return fc.noBias(fc.oneof(...flaws.map((flaw) => rolled((dice) => flawed(dice, flaw, phase)))));
}

export const beancountGenerators: Generator[] = [
  { name: 'beancount-books', cases: rolled((dice) => valid(dice, stepsFrom(EVERYDAY))), weight: 7 },
  { name: 'beancount-trades', cases: rolled((dice) => valid(dice, stepsFrom(TRADING))), weight: 4 },
  { name: 'beancount-lots', cases: rolled((dice) => valid(dice.only(TIE_TRAITS), ties)), weight: 4 },
  { name: 'beancount-checks', cases: withOneOf(FLAWS, 'validate'), weight: 13 },
  { name: 'beancount-syntax', cases: withOneOf(SYNTAX_FLAWS, 'parse'), weight: 6 },
];
