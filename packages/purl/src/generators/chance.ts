import type { Random } from 'fast-check';
import { PLACES, type Purl, withText } from './sketch.js';
import { PIECES } from './text-traits.js';
import { factsOf, plainPurl, plainText } from './type-facts.js';

/** Printable ASCII, controls, Cyrillic, Han, Hangul, emoji and rare Han: none has changed between Unicode versions. */
const BLOCKS = [
  [0x20, 0x7e],
  [0x00, 0x1f],
  [0x430, 0x44f],
  [0x4e00, 0x9fa5],
  [0xac00, 0xd7a3],
  [0x1f600, 0x1f64f],
  [0x20000, 0x2a6d6],
] as const;

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random.nextInt(0, choices.length - 1)] as T;
}

export function oneIn(random: Random, odds: number): boolean {
  return random.nextInt(1, odds) === 1;
}

export function several<T>(random: Random, least: number, most: number, make: () => T): T[] {
  return Array.from({ length: random.nextInt(least, most) }, make);
}

/** Lowercase letters. None is a hex digit, so a word after a percent sign does not look like an escape. */
export function word(random: Random): string {
  return several(random, 2, 4, () => String.fromCharCode(random.nextInt(0x67, 0x7a))).join('');
}

/** A few odd pieces, characters and words in a row. */
export function jumble(random: Random): string {
  return several(random, 1, 4, () => {
    if (oneIn(random, 2)) return pick(random, PIECES);
    const [first, last] = pick(random, BLOCKS);
    return oneIn(random, 2) ? word(random) : String.fromCodePoint(random.nextInt(first, last));
  }).join('');
}

/** A PURL with nothing odd in it, which has each optional component one time in `odds`. */
export function dullPurl(random: Random, type: string, odds: number): Purl {
  const purl = plainPurl(type);
  const name = word(random);
  return PLACES.reduce(
    (result, place) =>
      place !== 'name' && oneIn(random, odds) ? withText(result, place, plainText(type, place)) : result,
    factsOf(type).avoid?.name?.test(name) ? purl : { ...purl, name },
  );
}
