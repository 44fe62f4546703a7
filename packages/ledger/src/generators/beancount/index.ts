import type { GeneratedCase, Generator, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import { specRefOf } from '../spec-refs.js';
import { Books, type Step } from './books.js';
import { declare } from './declarations.js';
import { type Dice, rolled } from './dice.js';
import { EXTENSIONS } from './extensions.js';
import { filesOf, MAIN } from './files.js';
import { FLAWS, falseAssertion } from './flaws.js';
import { LIMITS, unbalancedSum } from './limits.js';
import { renaming } from './names.js';
import { optionsOf } from './options.js';
import { RECOMMENDED, RECOMMENDED_CHECKS, RECOMMENDED_SYNTAX } from './recommended.js';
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
    ...(RECOMMENDED.some((trait) => books.dice.traits.has(trait)) && { level: 'recommended' }),
    specRef: specRefOf('beancount'),
    tags: ['beancount'],
    traits: ['beancount', ...books.dice.traits],
  };
}

/** How likely each option about tolerances is, in percent. */
const SELDOM = 12;
const OFTEN = 45;

function stepsFrom(mix: readonly Step[], most = 26): Step {
  return (books, dice) => takeSteps(books, dice, mix, most);
}

function valid(dice: Dice, fill: Step, options = SELDOM): GeneratedCase {
  const books = new Books(dice, optionsOf(dice.at('options'), options));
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

type Flaw = [name: string, step: Step];

/** `most` is how many valid steps may come before the flaw. */
function flawed(
  dice: Dice,
  [name, flaw]: Flaw,
  phase: 'parse' | 'validate',
  options: number,
  most: number,
): GeneratedCase {
  const books = new Books(dice, optionsOf(dice.at('options'), options));
  takeSteps(books, dice, EVERYDAY, most);
  books.wait(dice.below('wait', Math.min(most, 1) + 1));
  flaw(books, dice.at('flaw'));
  books.wait(2);
  takeSteps(books, dice.at('after'), [spend], Math.min(most, 1));
  declare(books);
  dice.traits.add(name);
  const generated = caseOf(books, `A ledger with one fault: ${name}.`, { [phase]: 'error' });
  return { ...generated, specRef: specRefOf('beancount', name), tags: ['beancount', 'invalid'] };
}

function failedCheck(dice: Dice, flaw: Flaw): GeneratedCase {
  // A default tolerance would let that sum pass.
  return flawed(dice, flaw, 'validate', flaw[0] === 'tolerance-from-inferred' ? 0 : SELDOM, 4);
}

/** Most mistakes stand alone. No case is drawn twice, so a run then gets through nearly all of them. */
function unreadable(dice: Dice, flaw: Flaw): GeneratedCase {
  if (dice.chance('in a ledger', 8)) return flawed(dice, flaw, 'parse', SELDOM, 4);
  return flawed(dice.only([]), flaw, 'parse', 0, 0);
}

/** A case keeps its flaw while it shrinks. */
function withOneOf(
  flaws: Flaw[],
  build: (dice: Dice, flaw: Flaw) => GeneratedCase,
): fc.Arbitrary<GeneratedCase> {
  return fc.noBias(fc.oneof(...flaws.map((flaw) => rolled((dice) => build(dice, flaw)))));
}

const tolerances = fc.noBias(
  fc.oneof(
    { arbitrary: rolled((dice) => valid(dice, stepsFrom(LIMITS, 10), OFTEN)), weight: 3 },
    {
      arbitrary: rolled((dice) => flawed(dice, ['unbalanced', unbalancedSum], 'validate', OFTEN, 0)),
      weight: 4,
    },
    {
      arbitrary: rolled((dice) => flawed(dice, ['false-assertion', falseAssertion], 'validate', OFTEN, 0)),
      weight: 1,
    },
  ),
);

const recommended = fc.noBias(
  fc.oneof(withOneOf(RECOMMENDED_SYNTAX, unreadable), withOneOf(RECOMMENDED_CHECKS, failedCheck)),
);

export const beancountGenerators: Generator[] = [
  { name: 'beancount-books', cases: rolled((dice) => valid(dice, stepsFrom(EVERYDAY))), weight: 6 },
  { name: 'beancount-trades', cases: rolled((dice) => valid(dice, stepsFrom(TRADING))), weight: 3 },
  { name: 'beancount-lots', cases: rolled((dice) => valid(dice.only(TIE_TRAITS), ties)), weight: 4 },
  { name: 'beancount-tolerances', cases: tolerances, weight: 4 },
  { name: 'beancount-checks', cases: withOneOf(FLAWS, failedCheck), weight: 12 },
  { name: 'beancount-syntax', cases: withOneOf(SYNTAX_FLAWS, unreadable), weight: 8 },
  { name: 'beancount-recommended', cases: recommended },
];
