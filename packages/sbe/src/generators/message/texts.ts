import { type Charset, UTF_8 } from '../../reference/charsets.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';

/** Stands for the encoding of var-data that holds any bytes. */
export const BINARY: Charset = { ...UTF_8, isAssumed: true };

const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 0x7e - index));
const ASCII = [
  'A',
  'ESZ4',
  'BTC-USD',
  'ord_000123',
  '007',
  '12.50',
  'null',
  'a ',
  ' b',
  '"\\<&\'%',
  PRINTABLE,
];
const NON_ASCII = ['é', 'Zürichÿ', '€5', '東証', '😀', 'a😀é'];
/** Only var-data can hold these. */
const CONTROLS = ['a\nb\r\t', 'a\0b', 'c\0', '\0'];

/** Text of `size` bytes, or of as many as whole characters can fill. It is ASCII unless the schema names the encoding. */
export function drawText(choices: Choices, charset: Charset, size: number, isVarData = false): string {
  const sizeOf = (text: string): number => charset.encode(text)?.length ?? Infinity;
  const special = charset.isAssumed ? [] : NON_ASCII.filter((text) => charset.encode(text));
  const pattern =
    choices.maybe('non-ascii', 0.5, special) ??
    choices.maybe('controls', 0.2, isVarData ? CONTROLS : []) ??
    choices.oneOf('text', ASCII);
  // A byte-order mark is counted once.
  const mark = 2 * sizeOf('A') - sizeOf('AA');
  let text = pattern.repeat(Math.max(Math.floor((size - mark) / (sizeOf(pattern) - mark)), 0));
  let left = size - Math.max(sizeOf(text), mark);
  for (const character of `${pattern}AAA`) {
    const needed = sizeOf(character) - mark;
    if (needed > left) continue;
    text += character;
    left -= needed;
  }
  return text;
}

export const textTraits = (text: string): string[] => [
  ...traitIf(text.includes(' '), 'space'),
  ...traitIf(text.includes('\0'), 'nul'),
  ...traitIf(/[\u0080-\uffff]/.test(text), 'non-ascii'),
  ...traitIf(/[\ud800-\udfff]/.test(text), 'astral'),
];

/** Bytes that are not UTF-8, which never holds `ff`. */
export function drawBinary(choices: Choices, size: number): Buffer {
  return Buffer.alloc(size, choices.oneOf('bytes', ['ff', 'ff00', 'ff807f0100c3a9']), 'hex');
}
