import type { Random } from 'fast-check';
import { TRICKY_FRAGMENTS } from '../cases/text-traits.js';
import { type Purl, TEXT_COMPONENTS, withText } from '../model/purl.js';
import { factsOf, minimalPurl, simplestText } from '../model/type-facts.js';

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

/** A few tricky fragments, characters and words in a row. */
export function trickyText(random: Random): string {
  return several(random, 1, 4, () => {
    if (oneIn(random, 2)) return pick(random, TRICKY_FRAGMENTS);
    const [first, last] = pick(random, BLOCKS);
    return oneIn(random, 2) ? word(random) : String.fromCodePoint(random.nextInt(first, last));
  }).join('');
}

/** A PURL with nothing tricky in it, which has each optional component one time in `odds`. */
export function ordinaryPurl(random: Random, type: string, odds: number): Purl {
  let purl = minimalPurl(type);
  const name = word(random);
  if (!factsOf(type).avoid?.name?.test(name)) purl = { ...purl, name };
  for (const component of TEXT_COMPONENTS) {
    if (component !== 'name' && oneIn(random, odds))
      purl = withText(purl, component, simplestText(type, component));
  }
  return purl;
}
