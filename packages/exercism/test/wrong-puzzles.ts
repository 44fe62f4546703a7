import { solutions as sound } from '../src/reference/solutions.ts';

const soundOf = (op) => sound[op.split('/')[0]][op.split('/')[1]];
/** A solution that is sound, but for what it then does to its result. */
const spoils = (op, mistake, edit) => [op, mistake, (input) => edit(soundOf(op)(input), input)];
const sharesKey = (mistake, key) => [
  'baffling-birthdays/sharedBirthday',
  mistake,
  ({ birthdates }) =>
    new Set(birthdates.map((date) => key(...date.split('-').slice(1).map(Number)))).size < birthdates.length,
];

/** Wrong solutions to the exercises on whole numbers, dates and puzzles. Each passes the canonical data. */
export const WRONG_PUZZLES = [
  spoils('alphametics/solve', 'lets no word be zero', (digits, { puzzle }) =>
    puzzle.match(/\w+/g).some((word) => digits?.[word] === 0) ? null : digits,
  ),
  sharesKey('joins month and day without padding', (month, day) => `${month}${day}`),
  sharesKey('gives every month 30 days', (month, day) => 30 * month + day),
  spoils('binary/decimal', 'shifts in 32 bits', (value) => value && value | 0),
  [
    'trinary/toDecimal',
    'takes 3 for a digit',
    ({ trinary }) =>
      /^[0-3]+$/.test(trinary)
        ? [...String(trinary)].reduce((value, digit) => 3 * value + Number(digit), 0)
        : 0,
  ],
  spoils('book-store/total', 'regroups only if no five is left over', (total, { basket }) => {
    const [, , c, d, e] = [1, 2, 3, 4, 5]
      .map((title) => basket.filter((book) => book === title).length)
      .sort((x, y) => y - x);
    return e > c - d ? total + 40 * (c - d) : total;
  }),
  spoils('difference-of-squares/squareOfSum', 'counts in 32 bits', (square) => square | 0),
  [
    'diffie-hellman/secret',
    'takes the power as a double',
    ({ p, theirPublicKey, myPrivateKey }) => theirPublicKey ** myPrivateKey % p,
  ],
  spoils(
    'dominoes/canChain',
    'takes a blank for a missing stone',
    (can, { dominoes }) => can && !dominoes.flat().includes(0),
  ),
  [
    'eliuds-eggs/eggCount',
    'looks at 32 bits',
    ({ number }) => (number >>> 0).toString(2).replaceAll('0', '').length,
  ],
  [
    'flatten-array/flatten',
    'stops at ten levels',
    ({ array }) => array.flat(10).filter((item) => item !== null),
  ],
  spoils('gigasecond/add', 'takes 2100 for a leap year', (end, { moment }) =>
    moment < '2100-03' && end > '2100-03'
      ? new Date(Date.parse(`${end}Z`) - 86_400_000).toISOString().slice(0, 19)
      : end,
  ),
  spoils('intergalactic-transmission/decodeMessage', 'takes zeros at the end for padding', (bytes) =>
    bytes.slice(0, Math.max(1, 1 + bytes.findLastIndex((byte) => byte !== '0x00'))),
  ),
  [
    'killer-sudoku-helper/combinations',
    'excludes only the first digit of each',
    ({ cage }) =>
      sound['killer-sudoku-helper']
        .combinations({ cage: { ...cage, exclude: [] } })
        .filter(([first]) => !cage.exclude.includes(first)),
  ],
  spoils('knapsack/maximumValue', 'keeps values in 16 bits', (value) => value & 0xffff),
  spoils('nth-prime/prime', 'sieves up to an estimate that is too low at first', (prime, { number: n }) =>
    n <= 2 || prime <= n * Math.log(n * Math.log(n)) ? prime : null,
  ),
  spoils('palindrome-products/smallest', 'keeps one pair of factors', ({ value, factors }) => ({
    value,
    factors: factors.slice(0, 1),
  })),
  spoils('pascals-triangle/rows', 'divides factorials of 32 bits', (rows) => {
    const factorial = (n) => (n < 2 ? 1 : Math.imul(n, factorial(n - 1)));
    return rows.map((row, n) =>
      row.map((_, k) => Math.trunc(factorial(n) / factorial(k) / factorial(n - k))),
    );
  }),
  [
    'piecing-it-together/jigsawData',
    'guesses landscape from two counts',
    (given) =>
      sound['piecing-it-together'].jigsawData(
        given.pieces && given.border && Object.keys(given).length === 2
          ? { ...given, format: 'landscape' }
          : given,
      ),
  ],
  spoils('sieve/primes', 'stops marking before the root of the limit', (primes, { limit }) =>
    primes.includes(Math.sqrt(limit)) ? [...primes, limit] : primes,
  ),
  spoils('square-root/squareRoot', 'searches up to 255', (root) => Math.min(root, 255)),
  spoils(
    'swift-scheduling/deliveryDate',
    'keeps the date when NOW passes midnight',
    (due, { meetingStart, description }) =>
      description === 'NOW' ? meetingStart.slice(0, 10) + due.slice(10) : due,
  ),
  spoils(
    'two-bucket/measure',
    'cannot fill a larger bucket one to the goal',
    (result, { bucketTwo, goal, bucketOne }) => {
      if (goal > bucketTwo && goal === bucketOne) throw new Error('impossible');
      return result;
    },
  ),
];
