import { solutions as sound } from '../src/reference/solutions.ts';
import { WRONG_BOARDS } from './wrong-boards.ts';
import { WRONG_PUZZLES } from './wrong-puzzles.ts';
import { WRONG_SONGS_AND_WORDS } from './wrong-songs-and-words.ts';
import { WRONG_STRUCTURES } from './wrong-structures.ts';

const sum = (list) => list.reduce((total, item) => total + item, 0);
const withInput = (op, edit) => {
  const [slug, property] = op.split('/');
  return (input) => sound[slug][property]({ ...input, ...edit(input) });
};
/** A solution that is sound, but for what it first does to its input. */
const misreads = (op, mistake, edit) => [op, mistake, withInput(op, edit)];
const isbnSum = (code, value) => sum([...code].map((char, at) => value(char) * (10 - at))) % 11 === 0;
const isbn = (mistake, shape, value = (char) => (char === 'X' ? 10 : Number(char))) => [
  'isbn-verifier/isValid',
  mistake,
  (input) =>
    shape.test(input.isbn.replaceAll('-', '')) && isbnSum(input.isbn.replaceAll('-', '').slice(0, 10), value),
];

/** Mistakes that are easy to make, as `[operation, mistake, solution]`. */
export const WRONG = [
  ...WRONG_STRUCTURES,
  ...WRONG_BOARDS,
  ...WRONG_PUZZLES,
  ...WRONG_SONGS_AND_WORDS,
  misreads('acronym/abbreviate', 'splits at underscores', ({ phrase }) => ({
    phrase: phrase.replaceAll('_', ' '),
  })),
  misreads('acronym/abbreviate', 'splits at no tab or line break', ({ phrase }) => ({
    phrase: phrase.replace(/[\t\n]/g, ''),
  })),
  misreads('acronym/abbreviate', 'skips a quoted word', ({ phrase }) => ({
    phrase: phrase.replace(/'\w+/g, ''),
  })),
  misreads('affine-cipher/encode', 'drops the sign of b', ({ key }) => ({
    key: { ...key, b: Math.abs(key.b) },
  })),
  misreads('atbash-cipher/encode', 'drops the digit 0', ({ phrase }) => ({
    phrase: phrase.replaceAll('0', ''),
  })),
  [
    'all-your-base/rebase',
    'counts in 32 bits',
    ({ inputBase, digits, outputBase }) => {
      sound['all-your-base'].rebase({ inputBase, digits, outputBase });
      const value = digits.reduce((total, digit) => (total * inputBase + digit) >>> 0, 0);
      return sound['all-your-base'].rebase({
        inputBase: 10,
        digits: [...String(value)].map(Number),
        outputBase,
      });
    },
  ],
  misreads('bank-account/bankAccount', 'keeps amounts in 32 bits', ({ operations }) => ({
    operations: operations.map((step) => ('amount' in step ? { ...step, amount: step.amount | 0 } : step)),
  })),
  misreads('binary-search/find', 'sorts as text', ({ array }) => ({ array: array.toSorted() })),
  misreads('bob/response', 'trims only spaces', ({ heyBob }) => ({
    heyBob: heyBob.replace(/\?\s*[\t\r\n]\s*$/, '.'),
  })),
  misreads('bob/response', 'reads only the last line', ({ heyBob }) => ({
    heyBob: heyBob.trim().split('\n').at(-1),
  })),
  misreads('bowling/score', 'takes a miss and ten for a strike', ({ previousRolls }) => ({
    previousRolls: previousRolls.filter((pins, at) => !(pins === 0 && previousRolls[at + 1] === 10)),
  })),
  misreads('clock/add', 'drops the sign of the amount', ({ value }) => ({ value: Math.abs(value) })),
  misreads('clock/create', 'keeps minutes in 16 bits', ({ minute }) => ({ minute: (minute << 16) >> 16 })),
  misreads('collatz-conjecture/steps', 'reads 32 bits', ({ number }) => ({ number: number | 0 })),
  misreads('darts/score', 'rounds to hundredths', ({ x, y }) => ({
    x: Number(x.toFixed(2)),
    y: Number(y.toFixed(2)),
  })),
  ['hamming/distance', 'counts in a byte', (input) => sound.hamming.distance(input) % 256],
  isbn('allows X in the ninth place', /^\d{8}[\dX]{2}$/),
  isbn('allows X in the first place', /^[\dX]\d{8}[\dX]$/),
  isbn('ignores what follows the tenth character', /^\d{9}[\dX]/),
  isbn('takes any last letter for ten', /^\d{9}[\dA-Z]$/, (char) => (/\d/.test(char) ? Number(char) : 10)),
  [
    'isbn-verifier/isValid',
    'knows one grouping',
    (input) => /^\d-?\d{3}-?\d{5}-?.$/.test(input.isbn) && sound['isbn-verifier'].isValid(input),
  ],
  misreads('isogram/isIsogram', 'stops at the first space', ({ phrase }) => ({
    phrase: phrase.split(' ')[0],
  })),
  [
    'largest-series-product/largestProduct',
    'multiplies in 32 bits',
    (input) => sound['largest-series-product'].largestProduct(input) >>> 0,
  ],
  [
    'leap/leapYear',
    'makes 200 the exception',
    ({ year }) => year % 4 === 0 && (year % 100 !== 0 || year % 200 === 0),
  ],
  misreads('list-ops/reverse', 'flattens', ({ list }) => ({ list: list.flat() })),
  misreads('list-ops/concat', 'stops at an empty first list', ({ lists }) => ({
    lists: lists[0]?.length ? lists : [],
  })),
  ['list-ops/length', 'skips zeros', ({ list }) => list.filter((item) => item !== 0).length],
  misreads('luhn/valid', 'strips all whitespace', ({ value }) => ({ value: value.replace(/\s/g, '') })),
  misreads('luhn/valid', 'strips only the first space', ({ value }) => ({
    value: value.replace(' ', '').replaceAll(' ', '?'),
  })),
  misreads('matching-brackets/isPaired', 'pairs angle brackets', ({ value }) => ({
    value: value.replaceAll('<', '(').replaceAll('>', ')'),
  })),
  [
    'matching-brackets/isPaired',
    'keeps a counter for each kind',
    ({ value }) =>
      [/[^()]/g, /[^[\]]/g, /[^{}]/g].every((others) =>
        sound['matching-brackets'].isPaired({ value: value.replace(others, '') }),
      ),
  ],
  [
    'meetup/meetup',
    'makes every fourth year leap',
    (input) =>
      sound.meetup
        .meetup(input)
        .replace(/^(1900|2100|2200)-02-22/, (date) =>
          input.week === 'last' ? date.replace(/22$/, '29') : date,
        ),
  ],
  [
    'pangram/isPangram',
    'counts letters of any alphabet',
    ({ sentence }) => new Set(sentence.toLowerCase().match(/\p{L}/gu)).size >= 26,
  ],
  misreads('pangram/isPangram', 'forgets z', ({ sentence }) => ({ sentence: `${sentence}z` })),
  misreads('phone-number/clean', 'strips letters', ({ phrase }) => ({
    phrase: phrase.replace(/[a-z]/gi, ''),
  })),
  misreads('prime-factors/factors', 'reads 32 bits', ({ value }) => ({ value: value >>> 0 })),
  misreads('rail-fence-cipher/encode', 'writes capitals', ({ msg }) => ({ msg: msg.toUpperCase() })),
  misreads('rail-fence-cipher/decode', 'has at most ten rails', ({ rails }) => ({
    rails: Math.min(rails, 10),
  })),
  misreads('raindrops/convert', 'reads 32 bits', ({ number }) => ({ number: number | 0 })),
  misreads('run-length-encoding/decode', 'reads two digits of a count', ({ string }) => ({
    string: string.replace(/\d+(\d\d)/g, '$1'),
  })),
  [
    'run-length-encoding/encode',
    'skips line breaks',
    ({ string }) => string.replace(/(.)\1+/g, (run, char) => run.length + char),
  ],
  misreads('simple-cipher/encode', 'keeps 100 letters of the key', ({ key }) => ({ key: key.slice(0, 100) })),
  [
    'sublist/sublist',
    'compares joined text',
    ({ listOne, listTwo }) =>
      sound.sublist.sublist({ listOne: [...listOne.join()], listTwo: [...listTwo.join()] }),
  ],
  ['sum-of-multiples/sum', 'adds in 32 bits', (input) => sound['sum-of-multiples'].sum(input) >>> 0],
  misreads('triangle/scalene', 'cuts off fractions', ({ sides }) => ({ sides: sides.map(Math.trunc) })),
  [
    'triangle/isosceles',
    'allows a side of zero',
    (input) =>
      sound.triangle.isosceles(input) || (input.sides.includes(0) && new Set(input.sides).size === 2),
  ],
  [
    'variable-length-quantity/decode',
    'gives signed numbers',
    (input) => sound['variable-length-quantity'].decode(input).map((value) => value | 0),
  ],
  [
    'yacht/score',
    'takes any two faces for a full house',
    (input) =>
      input.category === 'full house' && new Set(input.dice).size === 2
        ? sum(input.dice)
        : sound.yacht.score(input),
  ],
];
