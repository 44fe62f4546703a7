// Wrong solutions that were reported to pass an exercise's tests.
import { wrongSolution } from './wrong-solution.js';

/** @type {import('../../history.js').Bug[]} */
export const bugs = [
  {
    report: 'exercism/problem-specifications#1505',
    summary: 'Digits are counted with a logarithm, which fails for zero.',
    ...wrongSolution('armstrong-numbers', [
      'BigInt(digits.length)',
      'BigInt(number > 0n ? digits.length : Math.log10(0))',
    ]),
    witness: { op: 'armstrong-numbers/isArmstrongNumber', input: { number: 0 }, expected: true },
  },
  {
    report: 'exercism/problem-specifications#1282',
    summary: 'Capitals with a digit count as yelling only if an exclamation mark ends them.',
    ...wrongSolution('bob', [
      'const yelled =',
      "const yelled = (remark.endsWith('!') || !/\\d/.test(remark)) &&",
    ]),
    witness: { op: 'bob/response', input: { heyBob: 'GATE 4 IS SHUT' }, expected: 'Whoa, chill out!' },
  },
  {
    report: 'exercism/problem-specifications#423',
    summary: 'The second fill ball may be a strike although the first left pins standing.',
    ...wrongSolution('bowling', [
      'second < 10 && second + third > 10',
      'second < 10 && second + third > 10 && !(frame === 9 && third === 10)',
    ]),
    witness: {
      op: 'bowling/roll',
      input: { previousRolls: [...Array(18).fill(1), 10, 3], roll: 10 },
      rejects: true,
    },
  },
  {
    report: 'exercism/problem-specifications#1400',
    summary: 'A clock made with negative minutes that are whole hours borrows one hour too many.',
    ...wrongSolution('clock', [
      'create: (time: Time) => show(time)',
      'create: (time: Time) => show(time, time.minute < 0 && time.minute % 60 === 0 ? -60 : 0)',
    ]),
    witness: { op: 'clock/create', input: { hour: 9, minute: -60 }, expected: '08:00' },
  },
  {
    report: 'exercism/problem-specifications#1450',
    summary: 'Strands of different lengths are accepted if one is empty.',
    ...wrongSolution('hamming', [
      'if (strand1.length !==',
      "if (strand1 === '' || strand2 === '') return 0; if (strand1.length !==",
    ]),
    witness: { op: 'hamming/distance', input: { strand1: '', strand2: 'TA' }, rejects: true },
  },
  {
    report: 'exercism/problem-specifications#1255',
    summary: 'Whatever follows the tenth character of an ISBN is ignored.',
    ...wrongSolution('isbn-verifier', ["isbn.replaceAll('-', '')", "isbn.replaceAll('-', '').slice(0, 10)"]),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '10000000017' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1245',
    summary: 'Wrong characters are dropped from an ISBN before its length is checked.',
    ...wrongSolution('isbn-verifier', ["isbn.replaceAll('-', '')", "isbn.replace(/[^\\dX]/g, '')"]),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '10000Q00001' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1217',
    summary: 'A wrong letter inside an ISBN counts as zero.',
    ...wrongSolution('isbn-verifier', [
      "isbn.replaceAll('-', '')",
      "isbn.replaceAll('-', '').replace(/[^\\dX](?=.)/g, '0')",
    ]),
    witness: { op: 'isbn-verifier/isValid', input: { isbn: '1000Q00001' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1261',
    summary: 'Only repeats of the letters a to h are noticed.',
    ...wrongSolution('isogram', ['/\\p{L}/gu', '/[a-h]/g']),
    witness: { op: 'isogram/isIsogram', input: { phrase: 'moon' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1453',
    summary: 'Reversing a list flattens the lists inside it.',
    ...wrongSolution('list-ops', ['list.toReversed()', 'list.toReversed().flat()']),
    witness: { op: 'list-ops/reverse', input: { list: [[7], [8, 9]] }, expected: [[8, 9], [7]] },
  },
  {
    report: 'exercism/problem-specifications#1500',
    summary: 'Spaces are counted when choosing which digits to double.',
    ...wrongSolution('luhn', ['at % 2 === 1', '(at + value.length - digits.length) % 2 === 1']),
    witness: { op: 'luhn/valid', input: { value: '1 8' }, expected: true },
  },
  {
    report: 'exercism/problem-specifications#852',
    summary: 'A pangram is any text with 26 different letters, where a capital counts as another letter.',
    ...wrongSolution('pangram', ['letter.toLowerCase()', 'letter']),
    witness: { op: 'pangram/isPangram', input: { sentence: 'Aabcdefghijklmnopqrstuvwxy' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1368',
    summary: 'Inclusion and exclusion stops at sets of three factors.',
    ...wrongSolution('sum-of-multiples', [
      'if (factors.some((factor) => factor !== 0 && number % factor === 0)) total += number;',
      `const n = new Set(factors.filter((factor) => number % factor === 0)).size;
total += number * (n - (n * (n - 1)) / 2 + (n * (n - 1) * (n - 2)) / 6);`,
    ]),
    witness: { op: 'sum-of-multiples/sum', input: { factors: [2, 3, 4, 6], limit: 13 }, expected: 54 },
  },
  {
    report: 'exercism/problem-specifications#1508',
    summary: 'Five different dice that end in a six count as a big straight.',
    ...wrongSolution('yacht', ["sorted === '23456'", 'new Set(dice).size === 5 && dice.includes(6)']),
    witness: { op: 'yacht/score', input: { dice: [1, 2, 4, 5, 6], category: 'big straight' }, expected: 0 },
  },
  {
    report: 'exercism/problem-specifications#432',
    summary: 'Lists are compared as their digits, joined with nothing between.',
    ...wrongSolution('sublist', [
      'for (let start = 0;',
      "if (whole.join('').includes(part.join(''))) return true; for (let start = 0;",
    ]),
    witness: { op: 'sublist/sublist', input: { listOne: [2, 3], listTwo: [23, 4, 5] }, expected: 'unequal' },
  },
  {
    report: 'exercism/exercism#328',
    summary: 'Words are anagrams if their character codes have the same sum.',
    ...wrongSolution('anagram', [
      "[...word].sort().join('')",
      '[...word].reduce((sum, letter) => sum + letter.codePointAt(0), 0)',
    ]),
    witness: { op: 'anagram/findAnagrams', input: { subject: 'ad', candidates: ['bc'] }, expected: [] },
  },
  {
    report: 'exercism/problem-specifications#1299',
    summary: 'Brackets are accepted as soon as all that were opened so far are closed.',
    ...wrongSolution('matching-brackets', [
      '!== char) return false;',
      "!== char) return false; if (')]}'.includes(char) && awaited.length === 0) return true;",
    ]),
    witness: { op: 'matching-brackets/isPaired', input: { value: '()(' }, expected: false },
  },
  {
    report: 'exercism/go#176',
    summary: 'Brackets of each kind are counted, and their nesting is ignored.',
    ...wrongSolution('matching-brackets', [
      'awaited.pop() !== char',
      '(!awaited.includes(char) || !awaited.splice(awaited.lastIndexOf(char), 1))',
    ]),
    witness: { op: 'matching-brackets/isPaired', input: { value: '([)]' }, expected: false },
  },
  {
    report: 'exercism/problem-specifications#1392',
    summary: 'A closing bracket too many is ignored after a complete pair.',
    ...wrongSolution('matching-brackets', [
      'for (const char of value) {',
      'let opened = false; for (const char of value) { opened ||= CLOSERS.has(char); if (opened && awaited.length === 0 && !CLOSERS.has(char)) continue;',
    ]),
    witness: { op: 'matching-brackets/isPaired', input: { value: '())' }, expected: false },
  },
  {
    report: 'exercism/ruby#1227',
    summary: 'A spare before a strike also earns the roll after the strike.',
    ...wrongSolution('bowling', [
      'end = at +',
      'if (frame < 8 && first < 10 && bonus && third === 10) total += rolls[at + 3] ?? 0; end = at +',
    ]),
    witness: {
      op: 'bowling/score',
      input: { previousRolls: [4, 6, 10, 2, ...Array(15).fill(0)] },
      expected: 34,
    },
  },
  {
    report: 'exercism/problem-specifications#444',
    summary: 'The first fill ball after a strike may have more than ten pins.',
    ...wrongSolution('bowling', [
      'Math.max(second, third) > 10',
      'Math.max(frame === 9 && first === 10 ? 0 : second, third) > 10',
    ]),
    witness: {
      op: 'bowling/roll',
      input: { previousRolls: [...Array(18).fill(1), 10], roll: 12 },
      rejects: true,
    },
  },
  {
    report: 'exercism/problem-specifications#991',
    summary: 'A set that is not empty equals any set that contains it.',
    ...wrongSolution('custom-set', [
      'within(set1, set2) && within(set2, set1)',
      '(set1.length === 0 ? set2.length === 0 : within(set1, set2))',
    ]),
    witness: { op: 'custom-set/equal', input: { set1: [7], set2: [7, 8] }, expected: false },
  },
  {
    report: 'exercism/elixir#292',
    summary: 'A single character is encoded with a count of 1.',
    ...wrongSolution('run-length-encoding', ['(.)\\1+', '(.)\\1*']),
    witness: { op: 'run-length-encoding/encode', input: { string: 'aab' }, expected: '2ab' },
  },
];
