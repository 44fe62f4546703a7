import { exercise, has, is, op, outcome, size, verdict } from './aspects.js';

const plain = has('phrase', { capital: /[A-Z]/, digit: /\d/, punctuation: /[^\w\s]|_/ });

/** The exercises whose input is text. */
export const text = [
  exercise(
    'acronym',
    has('phrase', {
      hyphen: /\w-\w/,
      'wide gap': /[ -]{2}/,
      'tab or line break': /[\t\n]/,
      'leading mark': /\s['_("]\w/,
      'inner mark': /[a-z]['._][a-z]/,
      capitals: /[A-Z]{2}/,
      'small initial': /\s[a-z]/,
      'lone mark': / & /,
      'gap at the start': /^[ -]/,
      'over ten words': /(\w[ -].*){10}/s,
    }),
  ),
  exercise('affine-cipher', [
    op('encode,decode'),
    outcome,
    size('phrase'),
    ...plain,
    { 'a past 26': (c) => c.key.a > 26 },
    { 'negative b': (c) => c.key.b < 0, 'b past 25': (c) => c.key.b > 25 },
  ]),
  exercise('anagram', [
    size('subject', 20),
    ...has('subject', { 'capital in subject': /[A-Z]/, 'repeated letter': /(.).*\1/ }),
    ...has('candidates', { 'capital in candidate': /[A-Z]/ }),
    {
      'the word itself': (c) =>
        c.candidates.join().toLowerCase().split(',').includes(c.subject.toLowerCase()),
    },
    { 'no match': (c) => c.expected.length === 0, 'several matches': (c) => c.expected.length > 1 },
  ]),
  exercise(
    'atbash-cipher',
    [op('encode,decode'), size('phrase'), ...plain],
    'op decode + capital|punctuation',
  ),
  exercise('bob', [
    size('heyBob'),
    ...has('heyBob', {
      question: /\?\s*$/,
      'inner question mark': /\?\s*\S/,
      'trailing space': /\s$/,
      'leading space': /^\s/,
      'line break': /\S\s*\n\s*\S/,
      digit: /\d/,
    }),
    {
      yelled: (c) => /^[^a-z]*[A-Z][^a-z]*$/.test(c.heyBob),
      'mixed case': (c) => /[A-Z]/.test(c.heyBob),
      'no letter': (c) => !/[a-z]/.test(c.heyBob),
    },
  ]),
  exercise('grep', [
    ...has('flags', { '-n': /n/, '-l': /l/, '-i': /i/, '-v': /v/, '-x': /x/ }),
    ...has('pattern', { 'regex character': /[^\w :]/ }),
    ...has('contents', {
      'blank line': /\n\n/,
      'no last line break': /.$/,
      'space at a line end': / \n/,
      'ten lines': /(.*\n){10}/,
    }),
    { 'one file': (c) => c.files.length === 1, 'several files': () => true },
    { 'no match': (c) => c.expected.length === 0 },
  ]),
  exercise(
    'hamming',
    [
      outcome,
      size('strand1'),
      {
        'empty strand': (c) => !c.strand1 || !c.strand2,
        'same strands': (c) => c.expected === 0,
        'distance past 255': (c) => c.expected > 255,
      },
    ],
    'refused + same strands|distance past 255',
    'short strand1 + distance past 255',
  ),
  exercise(
    'isbn-verifier',
    [
      verdict,
      ...has('isbn', {
        hyphens: /-/,
        'last X': /X$/,
        'inner X': /X./,
        'leading zero': /^0/,
        'stray character': /[^\dX-]/,
        'too long': /([^-]-?){11}/,
        'too short': /^([^-]-?){0,9}$/,
      }),
    ],
    'expected true + inner X|stray character|too long|too short',
    'too long + too short',
  ),
  exercise('isogram', [
    verdict,
    size('phrase', 26),
    ...has('phrase', { capital: /[A-Z]/, 'two spaces': / .* /, 'two hyphens': /-.*-/, 'letter z': /z/i }),
  ]),
  exercise(
    'luhn',
    [
      verdict,
      size('value', 20),
      ...has('value', {
        spaces: / .* /,
        'leading zero': /^ *0/,
        nine: /9/,
        'odd length': /^\D*\d(\D*\d\D*\d)*\D*$/,
        'stray inside': /[^\d ] *\d/,
        'stray at the end': /[^\d ] *$/,
      }),
    ],
    'expected true + stray inside|stray at the end',
  ),
  exercise(
    'matching-brackets',
    [
      verdict,
      size('value'),
      ...has('value', {
        nesting: /[([{]{2}/,
        siblings: /[)\]}][([{]/,
        'angle bracket': /[<>]/,
        'quote or backslash': /["'\\]/,
        'closer first': /^[)\]}]/,
        'opener last': /[([{]$/,
      }),
    ],
    'expected true + closer first|opener last',
  ),
  exercise(
    'pangram',
    [
      verdict,
      ...has('sentence', {
        capital: /[A-Z]/,
        digit: /\d/,
        'neighbour of the letters': /[@[`{]/,
        'other alphabet': /[λж]/,
        'no a': /^[^a]*$/i,
        'no z': /^[^z]*$/i,
        long: /.{256}/s,
      }),
    ],
    'expected true + no a|no z',
  ),
  exercise(
    'phone-number',
    [
      outcome,
      ...has('phrase', {
        plus: /\+/,
        'country code': /^\D*1(\D*\d){10}\D*$/,
        brackets: /\(/,
        dots: /\./,
        padding: /^ /,
        letter: /[a-z]/i,
      }),
    ],
    'answered + letter',
  ),
  exercise('rail-fence-cipher', [
    op('encode,decode'),
    size('msg'),
    { 'two rails': (c) => c.rails === 2, 'over ten rails': (c) => c.rails > 10 },
    { 'unused rails': (c) => c.msg.length < c.rails },
    ...has('msg', { 'small letter': /[a-z]/, digit: /\d/ }),
  ]),
  exercise('rotational-cipher', [
    is('shiftKey', '0,13,25,26'),
    size('text'),
    ...has('text', {
      capital: /[A-Z]/,
      digit: /\d/,
      'neighbour of the letters': /[@[`{]/,
      'line break': /\n/,
    }),
  ]),
  exercise('run-length-encoding', [
    op('encode,decode,consistency'),
    ...has('string', {
      space: / /,
      'line break': /\n/,
      'both cases': /aA|Aa/,
      'run of ten': /\d\d|(.)\1{9}/s,
      'run of 100': /\d{3}|(.)\1{99}/s,
    }),
  ]),
  exercise('simple-cipher', [
    op('encode,decode'),
    size('key', 101),
    {
      'key repeats': (c) => (c.plaintext ?? c.ciphertext)?.length > c.key?.length,
      'key is left over': (c) => c.key,
    },
    ...has('key', { 'shift of 0': /a/, 'shift of 25': /z/ }),
  ]),
];
