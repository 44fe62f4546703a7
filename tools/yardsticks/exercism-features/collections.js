import { exercise, has, is, op, outcome, size } from './aspects.js';

const ZERO = /\b0\b/;
const REPEAT = /\b(\w+),\1\b/;

/**
 * One aspect for each run of operations that a list of them may hold.
 * @param {string[]} runs
 * @returns {import('./aspects.js').Aspect[]}
 */
const steps = (...runs) =>
  runs.map((run) => ({
    [run]: (c) =>
      ` ${c.operations.map((/** @type {{ operation: string }} */ step) => step.operation).join(' ')}`.includes(
        ` ${run}`,
      ),
  }));

/** The exercises whose input is a list of items or of operations. */
export const collections = [
  exercise('accumulate', [
    size('list'),
    ...has('list', { repeat: REPEAT }),
    { numbers: (c) => typeof c.list[0] === 'number', words: (c) => c.list.length },
  ]),
  exercise('bank-account', [
    outcome,
    size('operations', 100),
    ...steps('close open', 'withdraw withdraw', 'balance deposit'),
    { 'past 32 bits': (c) => /\d{11}/.test(JSON.stringify(c.operations)) },
  ]),
  exercise('binary-search', [
    outcome,
    size('array'),
    { 'at the start': (c) => c.value <= c.array[0], 'at the end': (c) => c.value >= c.array.at(-1) },
    { negative: (c) => c.value < 0 },
    { 'past 31 bits': (c) => Math.abs(c.value) >= 2 ** 31 },
    { 'even length': (c) => c.array.length % 2 === 0 },
  ]),
  exercise('bowling', [
    { scored: (c) => !c.rejects, unfinished: (c) => c.op === 'score', 'bad roll': () => true },
    ...has('previousRolls', {
      'two strikes': /10,10/,
      'miss and ten': /\b0,10/,
      spare: /\b(1,9|5,5|7,3)\b/,
      'ten last': /10$/,
      'ten last but one': /10,\d+$/,
    }),
  ]),
  exercise(
    'change',
    [
      outcome,
      { 'no coin of 1': (c) => c.coins[0] !== 1 },
      { 'one coin': (c) => c.coins.length === 1, 'four coins': (c) => c.coins.length > 3 },
      {
        'target 0': (c) => c.target === 0,
        'below every coin': (c) => c.target < c.coins[0],
        'past 255': (c) => c.target > 255,
      },
    ],
    'refused + target 0',
    'answered + below every coin',
  ),
  exercise('circular-buffer', [
    is('capacity', '1,2,3,260'),
    ...steps('overwrite overwrite', 'read overwrite', 'read clear', 'clear write', 'overwrite write'),
  ]),
  exercise('custom-set', [
    op('subset,disjoint,equal,intersection,difference,union'),
    size('set1', 20),
    { 'empty set2': (c) => c.set2?.length === 0 },
    ...has('set1', { zero: ZERO, negative: /-/ }),
    { repeat: (c) => new Set(c.set1).size < c.set1?.length },
  ]),
  exercise('linked-list', [
    size('operations'),
    ...steps('delete pop', 'delete shift', 'delete delete', 'pop unshift', 'shift push', 'delete push'),
  ]),
  exercise('list-ops', [
    op('filter,length,map,foldl,foldr,reverse'),
    size('list'),
    ...has('list', { zero: ZERO, repeat: REPEAT }),
  ]),
  exercise(
    'saddle-points',
    [
      { none: (c) => c.expected.length === 0, one: (c) => c.expected.length === 1, several: () => true },
      {
        tall: (c) => c.matrix.length > c.matrix[0].length,
        wide: (c) => c.matrix.length < c.matrix[0].length,
      },
      { 'single line': (c) => c.matrix.length === 1 || c.matrix[0].length === 1 },
      ...has('matrix', { zero: ZERO, 'two digits': /\d\d/ }),
    ],
    'none + single line',
  ),
  exercise('strain', [
    op('keep,discard'),
    size('list'),
    ...has('list', { zero: ZERO, repeat: REPEAT }),
    {
      'nothing left': (c) => c.expected.length === 0,
      'all left': (c) => c.expected.length === c.list.length,
    },
  ]),
  exercise('sublist', [
    is('expected', 'equal,sublist,superlist,unequal'),
    size('listOne'),
    size('listTwo'),
    ...has('listOne', { repeat: REPEAT, negative: /-/ }),
  ]),
  exercise(
    'variable-length-quantity',
    [op('encode,decode'), outcome, size('integers', 64), ...has('integers', { zero: ZERO, 128: /\b128\b/ })],
    'op encode + refused',
  ),
  exercise(
    'yacht',
    [
      is('category', 'ones,sixes,full house,four of a kind,little straight,big straight,choice,yacht'),
      { 'no score': (c) => c.expected === 0, scores: () => true },
      { unsorted: (c) => String(c.dice) !== String(c.dice.toSorted()) },
    ],
    'category choice + no score',
  ),
];
