import { exercise, has, is, op, outcome, size, verdict, width } from './aspects.js';

/** The exercises that search for an answer, or calculate with whole numbers and dates. */
export const puzzles = [
  exercise('alphametics', [
    { unsolvable: (c) => c.expected === null, solvable: () => true },
    ...has('puzzle', {
      'three addends': /\+.*\+/,
      'word of one letter': /\b\w\b/,
      'word of five letters': /\w{5}/,
    }),
  ]),
  exercise('baffling-birthdays', [
    verdict,
    size('birthdates'),
    ...has('birthdates', { 'end of a month': /-31/ }),
  ]),
  exercise(
    'binary',
    [
      { invalid: (c) => c.expected === null, ...width('expected') },
      ...has('binary', { 'leading zero': /^0./, 'ends in zero': /0$/ }),
    ],
    'invalid + leading zero',
  ),
  exercise(
    'book-store',
    [
      size('basket', 13),
      { 'five titles': (c) => new Set(c.basket).size === 5, 'fewer titles': () => true },
      { 'no first title': (c) => !c.basket.includes(1) },
    ],
    'five titles + no first title',
  ),
  exercise('difference-of-squares', [op('squareOfSum,sumOfSquares,differenceOfSquares'), width('expected')]),
  exercise('diffie-hellman', [
    op('publicKey,secret,privateKey'),
    { 'p past 8 bits': (c) => c.p > 256, 'p below 256': (c) => c.p < 256 },
  ]),
  exercise('dominoes', [
    verdict,
    ...has('dominoes', { blank: /0/, 'six stones': /.{23}/ }),
    { double: (c) => c.dominoes.some((/** @type {number[]} */ [a, b]) => a === b) },
  ]),
  exercise('eliuds-eggs', [
    width('number'),
    { 'one egg': (c) => c.expected === 1, 'more eggs': (c) => c.expected > 1 },
  ]),
  exercise(
    'flatten-array',
    [
      size('array'),
      { 'seven levels': (c) => JSON.stringify(c.array).includes('['.repeat(7)) },
      { 'has null': (c) => JSON.stringify(c.array).includes('null') },
      { 'has zero': (c) => c.expected.includes(0) },
    ],
    'long array + seven levels',
  ),
  exercise('gigasecond', [
    { 'before 1970': (c) => c.moment < '1970', 'ends past 2100': (c) => c.expected > '2100' },
    { 'date only': (c) => !c.moment.includes('T'), 'with a time': () => true },
  ]),
  exercise(
    'intergalactic-transmission',
    [
      op('transmitSequence,decodeMessage'),
      outcome,
      size('message', 16),
      ...has('message', { 'zero byte': /0x00/ }),
    ],
    'op transmitSequence + refused',
  ),
  exercise('killer-sudoku-helper', [
    { 'one or two digits': (c) => c.cage.size <= 2, 'more digits': () => true },
    { 'excluded digits': (c) => c.cage.exclude.length > 0 },
    {
      'no combination': (c) => c.expected.length === 0,
      'several combinations': (c) => c.expected.length > 1,
    },
  ]),
  exercise(
    'knapsack',
    [
      size('items', 9),
      { 'nothing fits': (c) => c.expected === 0, 'value past 16 bits': (c) => c.expected >= 2 ** 16 },
    ],
    'long items + nothing fits|value past 16 bits',
  ),
  exercise(
    'nth-prime',
    [outcome, { 'before the sixth': (c) => c.number < 6, 'past the thousandth': (c) => c.number > 1000 }],
    'refused + past the thousandth',
  ),
  exercise('palindrome-products', [
    op('smallest,largest'),
    {
      refused: (c) => c.rejects,
      'no palindrome': (c) => c.expected.value === null,
      'several pairs': (c) => c.expected.factors.length > 1,
      'range of one': (c) => c.min === c.max,
    },
  ]),
  exercise('pascals-triangle', [
    { 'many rows': (c) => c.count >= 14, 'few rows': (c) => c.count < 14 },
    { odd: (c) => c.count % 2, even: () => true },
  ]),
  exercise('piecing-it-together', [
    outcome,
    ...['pieces', 'border', 'inside', 'rows', 'columns', 'aspectRatio', 'format'].map((key) => ({
      [`${key} given`]: (/** @type {object} */ c) => key in c,
    })),
  ]),
  exercise('sieve', [
    { 'past 1,000': (c) => c.limit > 1000, 'up to 1,000': () => true },
    { square: (c) => Number.isInteger(Math.sqrt(c.limit)), 'no square': () => true },
  ]),
  exercise('square-root', [width('radicand'), { odd: (c) => c.radicand % 2, even: () => true }]),
  exercise(
    'swift-scheduling',
    [
      {
        ...is('description', 'NOW,ASAP,EOW'),
        month: (c) => c.description.endsWith('M'),
        quarter: () => true,
      },
      {
        'same month': (c) => c.meetingStart.slice(0, 7) === c.expected.slice(0, 7),
        'later month': () => true,
      },
      { afternoon: (c) => c.meetingStart.slice(11) >= '13', morning: () => true },
    ],
    'month + same month',
  ),
  exercise(
    'trinary',
    [{ 'as text': (c) => typeof c.trinary === 'string', 'as a number': () => true }, width('expected')],
    'as a number + expected past 32 bits|expected past 16 bits',
  ),
  exercise(
    'two-bucket',
    [
      outcome,
      is('startBucket', 'one,two'),
      { 'one is larger': (c) => c.bucketOne > c.bucketTwo, 'two is larger': () => true },
      { 'goal is a size': (c) => [c.bucketOne, c.bucketTwo].includes(c.goal) },
    ],
    'refused + goal is a size',
  ),
];
