import { exercise, has, is, op, outcome, size } from './aspects.js';

/**
 * The shape of a list of rows.
 * @param {(facts: import('./aspects.js').Facts) => ArrayLike<unknown>[]} rowsOf
 * @returns {import('./aspects.js').Aspect}
 */
const shape = (rowsOf) => ({
  'one row': (c) => rowsOf(c).length === 1,
  'one column': (c) => rowsOf(c)[0]?.length === 1,
  wide: (c) => Number(rowsOf(c)[0]?.length) > rowsOf(c).length,
  tall: (c) => Number(rowsOf(c)[0]?.length) < rowsOf(c).length,
  square: () => true,
});

/** @param {string} key @param {string} values */
const result = (key, values) =>
  Object.fromEntries(
    values
      .split(',')
      .map((value) => [
        value,
        (/** @type {import('./aspects.js').Facts} */ c) => c.expected?.[key] === value,
      ]),
  );

/** @param {string} slug @param {string} key */
const field = (slug, key) =>
  exercise(
    slug,
    [
      shape((c) => c[key]),
      ...has('expected', { 'count of 0': / /, 'count of 2': /2/, 'count of 7 or 8': /[78]/ }),
    ],
    'one row|one column + count of 7 or 8',
  );

/** @param {string} slug */
const guessing = (slug) =>
  exercise(slug, [
    { ...result('state', 'Ongoing,Win,Lose'), refused: (c) => c.rejects },
    size('word', 12),
    ...has('word', { 'repeated letter': /(.).*\1/ }),
    ...has('guesses', { 'repeated guess': /(\w).*\1/ }),
  ]);

/** The exercises about boards, grids and games. */
export const boards = [
  exercise(
    'camicia',
    [
      result('status', 'finished,loop'),
      { 'one trick': (c) => c.expected.tricks === 1, 'ten tricks': (c) => c.expected.tricks >= 10 },
      { 'unequal decks': (c) => c.playerA.length !== c.playerB.length },
      ...has('playerA', { 'payment card first': /^[JQKA]/, 'payment card last': /[JQKA]$/ }),
    ],
    'loop + one trick',
  ),
  exercise('connect', [
    { 'X wins': (c) => c.expected === 'X', 'O wins': (c) => c.expected === 'O', 'no winner': () => true },
    shape((c) => c.board.map((/** @type {string} */ row) => row.replaceAll(' ', ''))),
    ...has('board', { 'empty field': /\./, 'both players': /X.*O|O.*X/ }),
  ]),
  field('flower-field', 'garden'),
  exercise(
    'game-of-life',
    [shape((c) => c.matrix), size('matrix', 11), { 'all die': (c) => !/1/.test(c.expected) }],
    'one row + long matrix',
  ),
  exercise('go-counting', [
    { ...result('owner', 'BLACK,WHITE,NONE'), refused: (c) => c.rejects, 'whole board': () => true },
    shape((c) => c.board),
    ...has('board', { 'both players': /B.*W|W.*B/ }),
  ]),
  guessing('hangman'),
  exercise('kindergarten-garden', [
    is('student', 'Alice,Bob,Fred,Kincaid,Larry'),
    { 'full garden': (c) => c.diagram.length === 49 },
    { 'four kinds': (c) => new Set(c.expected).size === 4 },
  ]),
  exercise('matrix', [
    op('row,column'),
    shape((c) => c.string.split('\n').map((/** @type {string} */ row) => row.split(' '))),
    { 'first line': (c) => c.index === 1, 'index of two digits': (c) => c.index >= 10 },
    ...has('expected', { zero: /\b0\b/, 'past 16 bits': /\d{6}/ }),
  ]),
  field('minesweeper', 'minefield'),
  exercise(
    'ocr-numbers',
    [
      outcome,
      { 'several lines': (c) => c.rows.length > 6 },
      ...has('expected', { unreadable: /\?/, 'leading zero': /^0/, 'ten cells': /[^,]{10}/ }),
    ],
    'refused + unreadable|leading zero|ten cells',
  ),
  exercise(
    'poker',
    [
      {
        tie: (c) => c.expected.length > 1,
        'first wins': (c) => c.expected[0] === c.hands[0],
        'later wins': () => true,
      },
      { 'many hands': (c) => c.hands.length > 3 },
      ...has('expected', {
        ace: /A/,
        ten: /10/,
        flush: /^\w+([SHDC])(?: \w+\1){4}/,
        pair: /^[^,]*\b(\w+)[SHDC][^,]* \1[SHDC]/,
      }),
    ],
    'flush + pair',
  ),
  exercise('prism', [
    {
      'no hit': (c) => c.expected.sequence.length === 0,
      'prism hit twice': (c) => new Set(c.expected.sequence).size < c.expected.sequence.length,
    },
    { 'prism missed': (c) => new Set(c.expected.sequence).size < c.prisms.length },
    { 'away from the origin': (c) => c.start.x || c.start.y },
    { 'negative angle': (c) => c.start.angle < 0, 'past a circle': (c) => c.start.angle >= 360 },
    { slanted: (c) => c.start.angle % 45 },
  ]),
  exercise('queen-attack', [
    { ...is('expected', '0,true,false'), refused: (c) => c.rejects },
    {
      'first row': (c) => (c.queen ?? c.white_queen).position.row === 0,
      'last row': (c) => (c.queen ?? c.white_queen).position.row === 7,
    },
  ]),
  exercise('rectangles', [
    { none: (c) => c.expected === 0, one: (c) => c.expected === 1, several: () => true },
    ...has('strings', {
      'corners touch': /\+\+/,
      'upright stroke in a line': /-\|-/,
      'gap in a line': /- -/,
      'level stroke alone': / - /,
    }),
  ]),
  exercise('robot-simulator', [
    is('direction', 'north,east,south,west'),
    size('instructions'),
    { negative: (c) => c.position.x < 0 },
    { 'past 31 bits': (c) => Math.abs(c.position.y) >= 2 ** 31 },
    ...has('instructions', { 'full circle': /LLLL|RRRR/ }),
  ]),
  guessing('save-the-cow'),
  exercise('spiral-matrix', [
    { even: (c) => c.size % 2 === 0, odd: () => true },
    { 'past one byte': (c) => c.size >= 16 },
  ]),
  exercise(
    'state-of-tic-tac-toe',
    [
      { ...is('expected', 'win,draw,ongoing'), refused: (c) => c.rejects },
      ...has('board', { full: /^\S+$/, 'row of X': /XXX/, 'row of O': /OOO/ }),
    ],
    'expected draw|expected ongoing + row of X|row of O',
    'expected ongoing + full',
  ),
  exercise(
    'tournament',
    [
      size('rows', 20),
      ...has('expected', {
        'tie on points': /(\| +\d+),.*\1(,|$)/,
        'count of two digits': /\| \d\d \|/,
        'full-width name': /Wanderers/,
      }),
    ],
    'short rows + count of two digits',
  ),
  exercise('transpose', [
    size('lines', 12),
    { 'empty line': (c) => c.lines.includes('') },
    { 'longer line later': (c) => c.lines.at(-1).length > c.lines[0].length },
    { 'space at the end': (c) => c.lines.at(-1).endsWith(' ') },
  ]),
  exercise('word-search', [
    shape((c) => c.grid),
    { found: (c) => Object.values(c.expected).some(Boolean) },
    { absent: (c) => Object.values(c.expected).includes(null) },
    { 'ten letters': (c) => /\w{10}/.test(c.wordsToSearchFor) },
  ]),
];
