import { solutions as sound } from '../src/reference/solutions.ts';

/** A solution that edits the input or the result of the sound one, which it gets as `solve`. */
function wrong(op, mistake, around) {
  const [slug, property] = op.split('/');
  return [op, mistake, (input) => around(input, sound[slug][property])];
}
const rewrites = (op, mistake, key, pattern, replacement) =>
  wrong(op, mistake, (input, solve) => solve({ ...input, [key]: input[key].replace(pattern, replacement) }));
const capitalized = (input, solve) =>
  solve({ ...input, name: input.name?.replace(/\b[a-z]|\B[A-Z]/g, swapCase) ?? null });
const swapCase = (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase());
const comparesAsText = ({ startVerse, endVerse }, solve) =>
  String(startVerse) > String(endVerse) ? [] : solve({ startVerse, endVerse });

/** Mistakes in the exercises on songs, codes and words that the canonical data lets through. */
export const WRONG_SONGS_AND_WORDS = [
  wrong('beer-song/recite', 'sings on to the end of the song when it starts below 99', (input, solve) =>
    solve(
      input.startBottles < 99 && input.takeDown > 1 ? { ...input, takeDown: input.startBottles + 1 } : input,
    ),
  ),
  wrong('bottle-song/recite', 'sings on to the end of the song when it starts below ten', (input, solve) =>
    solve(input.startBottles < 10 && input.takeDown > 1 ? { ...input, takeDown: input.startBottles } : input),
  ),
  wrong('food-chain/recite', 'starts several verses at the first', (input, solve) =>
    solve(input.startVerse === input.endVerse ? input : { ...input, startVerse: 1 }),
  ),
  wrong('house/recite', 'compares verse numbers as text', comparesAsText),
  wrong('twelve-days/recite', 'compares verse numbers as text', comparesAsText),
  wrong('proverb/recite', 'drops repeated items', ({ strings }, solve) =>
    solve({ strings: [...new Set(strings)] }),
  ),
  wrong('two-fer/twoFer', 'capitalizes the name', capitalized),
  wrong('line-up/format', 'capitalizes the name', capitalized),
  wrong('line-up/format', 'knows the teens only up to 112', (input, solve) =>
    input.number > 112
      ? solve(input).replace('11th', '11st').replace('12th', '12nd').replace('13th', '13rd')
      : solve(input),
  ),
  wrong('resistor-color/colorCode', 'swaps green and blue', ({ color }, solve) =>
    solve({ color: { green: 'blue', blue: 'green' }[color] ?? color }),
  ),
  wrong('resistor-color-duo/value', 'drops the last band of a longer list', ({ colors }, solve) =>
    colors.length > 3
      ? solve({ colors }) * 10 + sound['resistor-color'].colorCode({ color: colors[2] })
      : solve({ colors }),
  ),
  wrong('resistor-color-trio/label', 'takes a prefix only above 1000', (input, solve) => {
    const { value, unit } = solve(input);
    const smaller = { kiloohms: 'ohms', megaohms: 'kiloohms', gigaohms: 'megaohms' }[unit];
    return value === 1 && smaller ? { value: 1000, unit: smaller } : { value, unit };
  }),
  rewrites('reverse-string/reverse', 'trims its input', 'value', /^\s+|\s+$/g, ''),
  wrong('reverse-string/reverse', 'splits surrogate pairs', (input, solve) =>
    solve(input).replace(/([\ud800-\udbff])(.)/g, '$2$1'),
  ),
  wrong('micro-blog/truncate', 'trims the post', (input, solve) => solve(input).trim()),
  wrong('rna-transcription/toRna', 'has room for 255 nucleotides', (input, solve) =>
    solve(input).slice(0, 255),
  ),
  rewrites('nucleotide-count/nucleotideCounts', 'accepts uracil', 'strand', /U/g, ''),
  rewrites('nucleotide-count/nucleotideCounts', 'trims the strand', 'strand', /\s+$/, ''),
  wrong('protein-translation/proteins', 'stops at the last stop codon', ({ strand }, solve) => {
    const codons = strand.match(/.{1,3}/g) ?? [];
    const isStop = (codon) => /UAA|UAG|UGA/.test(codon);
    const last = codons.findLastIndex(isStop);
    return solve({ strand: codons.filter((codon, at) => at === last || !isStop(codon)).join('') });
  }),
  wrong('scrabble-score/score', 'counts in 8 bits', (input, solve) => solve(input) % 256),
  wrong('secret-handshake/commands', 'stops at the first gap between actions', ({ number }, solve) => {
    const bits = (number % 16).toString(2).replace(/.*0(?=1)/, '');
    return solve({ number: (number & 16) + Number.parseInt(bits, 2) });
  }),
  wrong('etl/transform', 'reads only the scores 1 to 10', ({ legacy }, solve) =>
    solve({ legacy: Object.fromEntries(Object.entries(legacy).filter(([score]) => score <= 10)) }),
  ),
  rewrites('word-count/countWords', 'does not split at an underscore', 'sentence', /_/g, ''),
  rewrites('word-count/countWords', 'allows one apostrophe in a word', 'sentence', /(\w'\w+)'/g, '$1 '),
  wrong(
    'parallel-letter-frequency/calculateFrequencies',
    'takes an underscore for a letter',
    ({ texts }, solve) => solve({ texts: texts.map((text) => text.replaceAll('_', 'x')) }),
  ),
  wrong(
    'parallel-letter-frequency/calculateFrequencies',
    'knows only the capitals of ASCII',
    ({ texts }, solve) => solve({ texts: texts.map((text) => text.replace(/(?![A-Z])\p{Lu}/gu, '')) }),
  ),
  rewrites('pig-latin/translate', 'drops a word with no vowel', 'phrase', /\b[^aeiouy ]+\b/g, ''),
  wrong('pig-latin/translate', 'moves one consonant at most with qu', ({ phrase }, solve) =>
    phrase.replace(/\w+/g, (word) =>
      /^[^aeiou]{2,}qu/.test(word) ? word.replace(/^([^u]+)(.*)/, '$2$1ay') : solve({ phrase: word }),
    ),
  ),
  rewrites('crypto-square/ciphertext', 'takes an underscore for a letter', 'plaintext', /_/g, 'x'),
  wrong('say/say', 'names an empty group between two others', (input, solve) =>
    solve(input).replace(/million (?!.*thousand)/, 'million thousand '),
  ),
  wrong('series/slices', 'keeps a slice as a number', (input, solve) =>
    solve(input).map((slice) => BigInt(Number(slice)).toString().padStart(slice.length, '0')),
  ),
];
