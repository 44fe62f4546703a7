import { exercise, has, is, op, outcome, size, verdict, width } from './aspects.js';

/** The exercises whose input is a few numbers. */
export const numbers = [
  exercise(
    'all-your-base',
    [
      outcome,
      size('digits', 30),
      { 'leading zero': (c) => c.digits[0] === 0, 'no digits': (c) => c.digits.length === 0 },
      { 'same base': (c) => c.inputBase === c.outputBase },
      { 'input base past 36': (c) => c.inputBase > 36 },
      { 'output base past 36': (c) => c.outputBase > 36 },
    ],
    'long digits + no digits',
  ),
  exercise('allergies', [
    op('allergicTo,list'),
    width('score'),
    { 'none listed': (c) => c.score % 256 === 0, 'all listed': (c) => c.score % 256 === 255 },
  ]),
  exercise(
    'armstrong-numbers',
    [verdict, width('number'), ...has('number', { 'zero digit': /0/, 'seventeen digits': /\d{17}/ })],
    'seventeen digits + number past 16 bits|number below 256',
  ),
  exercise(
    'clock',
    [
      op('create,add,subtract'),
      { 'negative hour': (c) => c.hour < 0, 'hour past 23': (c) => c.hour > 23 },
      { 'negative minute': (c) => c.minute < 0, 'minute past 59': (c) => c.minute > 59 },
      { 'negative amount': (c) => c.value < 0, 'amount past a day': (c) => c.value >= 1440 },
      is('expected', '00:00,23:59'),
    ],
    'op create + negative amount|amount past a day',
  ),
  exercise(
    'collatz-conjecture',
    [
      width('number'),
      { odd: (c) => c.number % 2, even: () => true },
      { 'over 100 steps': (c) => c.expected > 100, refused: (c) => c.rejects },
    ],
    'refused + number past 32 bits|number past 16 bits',
  ),
  exercise(
    'complex-numbers',
    [
      op('add,sub,mul,div'),
      {
        'real on the left': (c) => typeof c.z1 === 'number',
        'real on the right': (c) => typeof c.z2 === 'number',
      },
      ...has('z2', { negative: /-/, fraction: /\./, 'zero part': /^0,|,0$/ }),
    ],
    'real on the right + zero part',
  ),
  exercise(
    'darts',
    [
      is('expected', '0,1,5,10'),
      { 'negative x': (c) => c.x < 0 },
      { 'negative y': (c) => c.y < 0 },
      { 'on a circle': (c) => [1, 5, 10].includes(Math.hypot(c.x, c.y)), fraction: (c) => c.x % 1 },
    ],
    'expected 0 + on a circle',
  ),
  exercise(
    'dnd-character',
    [op('modifier,ability,character'), { 'odd score below ten': (c) => c.score < 10 && c.score % 2 }],
    'op ability|op character + odd score below ten',
  ),
  exercise(
    'grains',
    [op('square,total'), is('square', '0,1,32,33,54,64,65')],
    'op total + square 0|square 1|square 32|square 33|square 54|square 64|square 65',
  ),
  exercise(
    'largest-series-product',
    [
      outcome,
      size('digits'),
      ...has('digits', { zero: /0/, stray: /\D/ }),
      {
        'span 0': (c) => c.span === 0,
        'whole text': (c) => c.span === c.digits.length,
        'span past ten': (c) => c.span > 10,
      },
    ],
    'answered + stray',
    'short digits + span past ten',
  ),
  exercise(
    'leap',
    [
      verdict,
      {
        'multiple of 400': (c) => c.year % 400 === 0,
        century: (c) => c.year % 100 === 0,
        'multiple of 4': (c) => c.year % 4 === 0,
        even: (c) => c.year % 2 === 0,
      },
      { 'after 2400': (c) => c.year > 2400 },
    ],
    'expected true + century|even',
    'expected false + multiple of 400|multiple of 4',
  ),
  exercise('meetup', [
    is('week', 'first,second,third,fourth,teenth,last'),
    is('month', '1,2,12'),
    is('dayofweek', 'Sunday,Monday,Saturday'),
    { 'before 1970': (c) => c.year < 1970, 'after 2038': (c) => c.year > 2038 },
  ]),
  exercise(
    'perfect-numbers',
    [
      is('expected', 'perfect,abundant,deficient'),
      { square: (c) => Number.isInteger(Math.sqrt(c.number)) },
      { odd: (c) => c.number % 2 },
      { 'past 16 bits': (c) => c.number >= 2 ** 16 },
    ],
    'expected perfect + square|odd',
  ),
  exercise(
    'prime-factors',
    [
      width('value'),
      { repeated: (c) => new Set(c.expected).size < c.expected.length },
      { 'factor past 1000': (c) => c.expected.at(-1) > 1000 },
      { even: (c) => c.value % 2 === 0 },
    ],
    'value below 256 + factor past 1000',
  ),
  exercise('pythagorean-triplet', [
    { none: (c) => c.expected.length === 0, one: (c) => c.expected.length === 1, several: () => true },
    { 'below 100': (c) => c.n < 100, 'past 1000': (c) => c.n > 1000 },
  ]),
  exercise(
    'raindrops',
    [width('number'), ...has('expected', { Pling: /Pling/, Plang: /Plang/, Plong: /Plong/, silent: /\d/ })],
    'silent + Pling|Plang|Plong',
  ),
  exercise('rational-numbers', [
    op('add,sub,mul,div'),
    ...has('r1', { 'negative left': /-/, 'whole left': /,1$/ }),
    ...has('r2', { 'negative right': /-/ }),
    { 'same denominator': (c) => c.r1 && c.r1[1] === c.r2[1] },
    { 'zero result': (c) => c.expected[0] === 0 },
  ]),
  exercise(
    'roman-numerals',
    has('number', {
      thousands: /\d{4}/,
      'subtracted hundreds': /[49]..$/,
      'subtracted tens': /[49].$/,
      'subtracted ones': /[49]$/,
      zero: /0/,
    }),
  ),
  exercise('space-age', [
    is('planet', 'Mercury,Venus,Earth,Mars,Jupiter,Saturn,Uranus,Neptune'),
    { 'great age': (c) => c.expected > 1000, 'under a year': (c) => c.expected < 1 },
  ]),
  exercise('sum-of-multiples', [
    ...has('factors', { zero: /\b0\b/, repeated: /\b(\d+)\b.*\b\1\b/, 'four factors': /(,.*){3}/ }),
    { 'limit is a multiple': (c) => c.limit % c.factors[0] === 0 },
    { 'factor past the limit': (c) => Math.max(...c.factors) > c.limit },
  ]),
  exercise(
    'triangle',
    [
      op('equilateral,isosceles,scalene'),
      verdict,
      ...has('sides', { fraction: /\./, 'side of zero or less': /-|(^|,)0(,|$)/ }),
      {
        'first two equal': (c) => c.sides[0] === c.sides[1],
        'last two equal': (c) => c.sides[1] === c.sides[2],
        'outer two equal': (c) => c.sides[0] === c.sides[2],
      },
    ],
    'expected true + side of zero or less',
  ),
];
