import { exercise, has, op, outcome, size, width } from './aspects.js';

/**
 * @param {string} slug
 * @param {number} last The number of verses.
 */
const song = (slug, last) =>
  exercise(slug, [
    { 'from the first verse': (c) => c.startVerse === 1, 'from a later verse': () => true },
    { 'to the last verse': (c) => c.endVerse === last, 'to an earlier verse': () => true },
    { 'one verse': (c) => c.startVerse === c.endVerse, 'several verses': () => true },
  ]);

/**
 * @param {string} slug
 * @param {number} most The bottles in the first verse.
 */
const countdown = (slug, most) =>
  exercise(slug, [
    { 'from the first verse': (c) => c.startBottles === most, 'from a later verse': () => true },
    { 'to the last bottle': (c) => c.takeDown >= c.startBottles, 'to an earlier verse': () => true },
    { 'one verse': (c) => c.takeDown === 1, 'several verses': () => true },
  ]);

const name = has('name', { 'space in name': / /, 'inner capital': /.[A-Z]/, 'mark in name': /[-'.]/ });

/** The exercises on songs, codes and words. */
export const songsAndWords = [
  countdown('beer-song', 99),
  countdown('bottle-song', 10),
  song('food-chain', 8),
  song('house', 12),
  song('twelve-days', 12),
  exercise('proverb', [
    size('strings'),
    ...has('strings', { capital: /[A-Z]/, 'format character': /[$%{\\]/ }),
    { 'repeated item': (c) => new Set(c.strings).size < c.strings.length },
  ]),
  exercise('two-fer', name),
  exercise('line-up', [
    ...name,
    { teen: (c) => /1[123]$/.test(c.number), 'st, nd or rd': (c) => /[123]$/.test(c.number), th: () => true },
    { 'below 100': (c) => c.number < 100, 'from 200': (c) => c.number >= 200 },
  ]),
  exercise('resistor-color', [op('colorCode,colors')]),
  exercise('resistor-color-duo', [
    ...has('colors', { 'black first': /^black/, 'black second': /^\w+,black/ }),
    { 'two bands': (c) => c.colors.length === 2, 'more bands': () => true },
  ]),
  exercise('resistor-color-trio', [
    ...has('colors', { 'black first': /^black/, 'black second': /^\w+,black/ }),
    { 'three bands': (c) => c.colors.length === 3, 'four bands': () => true },
    Object.fromEntries(
      ['ohms', 'kiloohms', 'megaohms', 'gigaohms'].map((unit) => [unit, (c) => c.expected.unit === unit]),
    ),
  ]),
  exercise('reverse-string', [
    ...has('value', { 'space at an end': /^\s|\s$/, capital: /[A-Z]/, digit: /\d/ }),
    {
      'combining mark': (c) => /\p{M}/u.test(c.value),
      'past 16 bits': (c) => /[\u{10000}-\u{10ffff}]/u.test(c.value),
      'outside ASCII': (c) => /\P{ASCII}/u.test(c.value),
      'long value': (c) => c.value.length >= 256,
    },
  ]),
  exercise('micro-blog', [
    ...has('expected', {
      'two bytes': /[\u0080-\u07ff]/u,
      'three bytes': /[\u0800-\uffff]/u,
      'four bytes': /[\u{10000}-\u{10ffff}]/u,
      'space at an end': /^\s|\s$/,
    }),
    {
      cut: (c) => c.phrase !== c.expected,
      'five characters': (c) => [...c.phrase].length === 5,
      shorter: () => true,
    },
  ]),
  exercise('rna-transcription', [size('dna'), ...has('dna', { 'A and T': /AT|TA/, 'C and G': /CG|GC/ })]),
  exercise(
    'nucleotide-count',
    [
      outcome,
      { 'lacks a nucleotide': (c) => [...'ACGT'].some((base) => !c.strand.includes(base)) },
      size('strand'),
    ],
    'refused + long strand',
  ),
  exercise('protein-translation', [
    size('expected'),
    ...has('strand', {
      stop: /^(...)*(UAA|UAG|UGA)/,
      'two stops': /^((...)*(UAA|UAG|UGA)){2}/,
      'stop across codons': /^(...)*.UGAUG/,
    }),
  ]),
  exercise('scrabble-score', [
    size('word'),
    ...has('word', { capital: /[A-Z]/, 'small letter': /[a-z]/, 'repeated letter': /(.).*\1/ }),
  ]),
  exercise(
    'secret-handshake',
    [1, 2, 4, 8, 16].map((bit) => ({ [`bit ${bit}`]: (c) => c.number & bit })),
  ),
  exercise('etl', [
    { 'one score': (c) => Object.keys(c.legacy).length === 1, 'several scores': () => true },
    { 'score above ten': (c) => Object.keys(c.legacy).some((score) => Number(score) > 10) },
    { 'every letter': (c) => Object.keys(c.expected).length === 26 },
  ]),
  exercise('word-count', [
    ...has('sentence', { capital: /[A-Z]/, 'gap at the end': /\W$/ }),
    { 'repeated word': (c) => Object.values(c.expected).some((count) => count > 1) },
    Object.assign(
      {},
      ...has('sentence', {
        number: /\d/,
        contraction: /\w'\w/,
        'stray apostrophe': /'/,
        underscore: /_/,
        hyphen: /-/,
        'tab or line break': /[\t\n]/,
        'long sentence': /.{256}/,
      }),
    ),
  ]),
  exercise('parallel-letter-frequency', [
    ...has('texts', { capital: /\p{Lu}/u, digit: /\d/, 'outside ASCII': /\P{ASCII}/u }),
    { 'one text': (c) => c.texts.length === 1, 'several texts': (c) => c.texts.length > 1 },
  ]),
  exercise('pig-latin', [
    ...has('phrase', { 'several words': / /, 'later qu': /[aeiou]\w*qu/, 'later xr or yt': /\w(xr|yt)/ }),
    Object.assign(
      {},
      ...has('phrase', {
        'rule 3': /\b[^aeiou ]*qu/,
        'rule 4': /\b[^aeiou ]+y/,
        'rule 1': /\b([aeiou]|xr|yt)/,
        'rule 2': /\w/,
      }),
    ),
  ]),
  exercise('crypto-square', [
    size('plaintext'),
    ...has('plaintext', { capital: /[A-Z]/, digit: /\d/, underscore: /_/, punctuation: /[^\w ]/ }),
    { padded: (c) => c.expected.endsWith(' '), full: () => true },
    {
      square: (c) => c.expected.match(/\S+/g).length === c.expected.split(' ')[0].length,
      oblong: () => true,
    },
  ]),
  exercise('diamond', [{ 'up to D': (c) => c.letter <= 'D', 'past D': () => true }]),
  exercise(
    'say',
    [
      width('number'),
      ...has('expected', {
        teen: /teen/,
        hyphen: /-/,
        'round tens': /ty( |$)/,
        'round hundreds': /hundred( thousand| .illion|$)/,
      }),
      { 'empty group': (c) => /\d000(\d{3})*$/.test(c.number) },
    ],
    'number below 256 + empty group',
  ),
  exercise(
    'series',
    [
      outcome,
      size('series'),
      ...has('series', { 'leading zero': /^0/ }),
      {
        'whole series': (c) => c.sliceLength === c.series.length,
        'slice of one': (c) => c.sliceLength === 1,
      },
    ],
    'refused + long series|slice of one',
    'long series + whole series',
  ),
];
