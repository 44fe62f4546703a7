// Wrong solutions that were reported to pass an exercise's tests.
import { wrongSolution } from './wrong-solution.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'exercism/problem-specifications#1287',
    summary: 'There is room for only eight letters of an acronym.',
    ...wrongSolution('acronym', ['.toUpperCase()', '.toUpperCase().slice(0, 8)']),
    witness: {
      op: 'acronym/abbreviate',
      input: { phrase: 'an old owl sat in an oak all day' },
      expected: 'AOOSIAOAD',
    },
  },
  {
    report: 'exercism/problem-specifications#1399',
    summary: 'A binary search stops when its bounds meet, but not when they cross.',
    ...wrongSolution('binary-search', [
      'let [low, high] = [0, array.length];',
      `for (let [left, right] = [0, array.length - 1]; array.length > 0; ) {
  if (left > right) return left;
  const at = (left + right) >>> 1;
  if (array[at] === value || left === right) break;
  if (array[at] < value) left = at + 1;
  else right = at - 1;
}
let [low, high] = [0, array.length];`,
    ]),
    witness: { op: 'binary-search/find', input: { array: [5, 8], value: 3 }, rejects: true },
  },
  {
    report: 'exercism/problem-specifications#418',
    summary: 'The two fill balls may not pass ten pins together, even if the first is a strike.',
    ...wrongSolution('bowling', [
      'if (overfull ||',
      'if (overfull || (frame === 9 && first === 10 && second + third > 10 && third < 10) ||',
    ]),
    witness: {
      op: 'bowling/score',
      input: { previousRolls: [...Array(18).fill(1), 10, 10, 3] },
      expected: 41,
    },
  },
  {
    report: 'exercism/problem-specifications#2385',
    summary: 'Change takes as many of each large coin as still leaves a way to pay the rest.',
    ...wrongSolution('change', [
      'const change: number[] = [];',
      `const change: number[] = [];
if (best.has(target))
  for (const coin of coins.toSorted((a, b) => b - a))
    for (; best.has(target - coin); target -= coin) change.push(coin);`,
    ]),
    witness: { op: 'change/findFewestCoins', input: { coins: [1, 6, 7], target: 12 }, expected: [6, 6] },
  },
  {
    report: 'exercism/problem-specifications#369',
    summary: 'grep ignores -x.',
    ...wrongSolution('grep', ["flags.includes('-x')", 'false']),
    witness: {
      op: 'grep/grep',
      input: { pattern: 'oak', flags: ['-x'], files: ['a.txt'] },
      files: { 'a.txt': 'oak\noaks\n' },
      expected: ['oak'],
    },
  },
  {
    report: 'exercism/problem-specifications#1998',
    summary: "A wrong letter as an ISBN's check character counts as zero.",
    ...wrongSolution('isbn-verifier', [
      "isbn.replaceAll('-', '')",
      "isbn.replaceAll('-', '').replace(/[^\\dX]$/, '0')",
    ]),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '100000006Q' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1251',
    summary: 'An ISBN that is too short is accepted if its sum is right.',
    ...wrongSolution('isbn-verifier', ['\\d{9}[\\dX]', '(\\d{9}X|\\d{1,10})']),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '15' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1221',
    summary: 'An ISBN of nine digits gets a zero as its check digit.',
    ...wrongSolution('isbn-verifier', [
      "isbn.replaceAll('-', '')",
      "isbn.replaceAll('-', '').replace(/^\\d{9}$/, '$&0')",
    ]),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '100000006' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1308',
    summary: 'The first letter is left out of the search for repeats.',
    ...wrongSolution('isogram', ['phrase.toLowerCase()', 'phrase.slice(1).toLowerCase()']),
    witness: { op: 'isogram/isIsogram', input: { phrase: 'trust' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#743',
    summary: 'Only a repeat of the first letter is noticed.',
    ...wrongSolution('isogram', [
      'new Set(letters).size === letters.length',
      'letters.lastIndexOf(letters[0]) <= 0',
    ]),
    witness: { op: 'isogram/isIsogram', input: { phrase: 'reed' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1847',
    summary: 'A Luhn number is refused if it does not fit in 64 bits.',
    ...wrongSolution('luhn', [
      'const terms =',
      'if (BigInt(digits) >= 2n ** 64n) return false; const terms =',
    ]),
    witness: { op: 'luhn/valid', input: { value: '18'.repeat(12) }, expected: true },
  },
  {
    report: 'exercism/problem-specifications#1480',
    summary: 'A character that is not doubled counts by its code, even if it is no digit.',
    ...wrongSolution(
      'luhn',
      ['/^\\d{2,}$/.test(digits)', '/^[^]?(\\d[^])+$/.test(digits)'],
      ['Number(digit)', '(digit.charCodeAt(0) - 48)'],
      ['sum + (term > 9 ? term - 9 : term)', 'sum + (at % 2 === 1 && term > 9 ? term - 9 : term)'],
      ['(sum, term)', '(sum, term, at)'],
    ),
    witness: { op: 'luhn/valid', input: { value: '0b' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1373',
    summary: 'A factor of zero makes the whole sum zero.',
    ...wrongSolution('sum-of-multiples', [
      'let total = 0;',
      'if (factors.includes(0)) return 0; let total = 0;',
    ]),
    witness: { op: 'sum-of-multiples/sum', input: { factors: [0, 5], limit: 11 }, expected: 15 },
  },
  {
    report: 'exercism/problem-specifications#1352',
    summary: 'Only the first pair of equal sides is checked for being a triangle.',
    ...wrongSolution('triangle', [
      'isTriangle(sides) && new Set(sides).size <= 2',
      '(isTriangle(sides) && sides[0] === sides[1]) || sides[1] === sides[2] || sides[0] === sides[2]',
    ]),
    witness: { op: 'triangle/isosceles', input: { sides: [9, 2, 2] }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1232',
    summary: 'Any dice with two different faces count as a full house.',
    ...wrongSolution('yacht', [
      'dice.every((die) => count(die) === 2 || count(die) === 3)',
      'new Set(dice).size === 2',
    ]),
    witness: { op: 'yacht/score', input: { dice: [6, 6, 2, 6, 6], category: 'full house' }, expected: 0 },
  },
  {
    report: 'exercism/problem-specifications#1866',
    summary: 'Lists are compared as text with commas, so part of a number matches at either end.',
    ...wrongSolution('sublist', [
      'for (let start = 0;',
      'if (whole.join().includes(part.join())) return true; for (let start = 0;',
    ]),
    witness: { op: 'sublist/sublist', input: { listOne: [3, 4], listTwo: [23, 4, 5] }, expected: 'unequal' },
  },
  {
    report: 'exercism/exercism#478',
    summary: 'Words are anagrams if they have the same length, set of letters and sum of codes.',
    ...wrongSolution('anagram', [
      "[...word].sort().join('')",
      '[word.length, [...new Set(word)].sort(), [...word].reduce((sum, letter) => sum + letter.codePointAt(0), 0)].join()',
    ]),
    witness: { op: 'anagram/findAnagrams', input: { subject: 'deeef', candidates: ['ddeff'] }, expected: [] },
  },
  {
    report: 'exercism/python#3659',
    summary: 'An opening bracket must be closed by the next bracket or by the very last.',
    ...wrongSolution('matching-brackets', [
      'const awaited: string[] = [];',
      `for (let rest = value.replace(/[^()[\\]{}]/g, ''); rest !== ''; ) {
  if (CLOSERS.get(rest[0]) === rest[1]) rest = rest.slice(2);
  else if (CLOSERS.get(rest[0]) === rest.at(-1)) rest = rest.slice(1, -1);
  else return false;
}
const awaited: string[] = [];`,
    ]),
    witness: { op: 'matching-brackets/isPaired', input: { value: '[()]()' }, expected: true },
  },
  {
    report: 'exercism/problem-specifications#1219',
    summary: 'The first closing bracket decides the answer.',
    ...wrongSolution('matching-brackets', [
      "')]}'.includes(char) && awaited.pop() !== char) return false;",
      "')]}'.includes(char)) return awaited.pop() === char;",
    ]),
    witness: { op: 'matching-brackets/isPaired', input: { value: '(()]' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#2071',
    summary: 'Brackets are counted, and only one that directly follows an opening bracket must match it.',
    ...wrongSolution(
      'matching-brackets',
      [
        'const awaited: string[] = [];',
        "const awaited: string[] = []; if (/\\([\\]}]|\\[[)}]|\\{[)\\]]/.test(value.replace(/[^()[\\]{}]/g, ''))) return false;",
      ],
      [
        'awaited.pop() !== char',
        '(!awaited.includes(char) || !awaited.splice(awaited.lastIndexOf(char), 1))',
      ],
    ),
    witness: { op: 'matching-brackets/isPaired', input: { value: '({[])}' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1189',
    summary: 'A roll is accepted after the fill balls.',
    ...wrongSolution('bowling', [
      'play([...previousRolls, roll]);',
      `const filled = play(previousRolls) !== undefined && play([...previousRolls.slice(0, -3), 0, 0]) !== undefined;
if (!filled) play([...previousRolls, roll]);`,
    ]),
    witness: {
      op: 'bowling/roll',
      input: { previousRolls: [...Array(18).fill(1), 4, 6, 5], roll: 1 },
      rejects: true,
    },
  },
  {
    report: 'exercism/haskell#132',
    summary: 'Every valid phone number is cleaned to the same digits.',
    ...wrongSolution('phone-number', ['return number;', "return '2234567890';"]),
    witness: { op: 'phone-number/clean', input: { phrase: '415 555 0134' }, expected: '4155550134' },
  },
  {
    report: 'exercism/clojure#516',
    summary: 'A list is a sublist of any list that has all its items.',
    ...wrongSolution('sublist', [
      'for (let start = 0;',
      'if (part.length < whole.length && part.every((item) => whole.includes(item))) return true; for (let start = 0;',
    ]),
    witness: { op: 'sublist/sublist', input: { listOne: [4, 6], listTwo: [4, 5, 6] }, expected: 'unequal' },
  },
];
