import type { Random } from 'fast-check';
import { oneIn, ordinaryPurl, pick, trickyText, word } from '../arbitrary/random.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { RESERVED_NAMES } from '../cases/traits.js';
import { OPS, type Op, type Purl, withQualifier } from '../model/purl.js';
import { STANDARD_VALUES } from '../model/real/index.js';
import { validityOf } from '../model/validity.js';
import { UNSORTED } from '../mutations/spellings.js';
import { canonical, PARSE_AND_BUILD } from './scenario.js';

/** Keys whose order by code point differs from that by locale, number, length or first letters. */
const FAMILIES = [
  ['k-a', 'k.a', 'k1', 'k_a', 'ka'],
  ['k-b', 'k.c', 'k_a', 'k_c', 'kb'],
  ['k2', 'k10', 'k01', 'k9', 'k1a'],
  ['a', 'ab', 'a_b', 'abc', 'amp', 'b'],
  ['a', 'a-b', 'a.b', 'a1', 'ba'],
  ['z', 'ya', 'xaa', 'z_', 'y-', 'x.'],
  ['b', 'a', 'c'].map((last) => `${'shared_start_'.repeat(3)}${last}`),
  ['url', 'checksums', 'my_checksum', 'vcs', 'namespace', 'subpath', 'qualifiers'],
  RESERVED_NAMES,
];

/** Values are often equal to each other, or to another key. */
function withKeys(random: Random, op: Op, keys: readonly string[]): Purl {
  const shared = word(random);
  const values = [
    () => shared,
    () => word(random),
    () => pick(random, keys),
    () => `Z,b,${trickyText(random)}`,
  ];
  return (oneIn(random, 2) ? keys : keys.toReversed()).reduce(
    (before, key) => {
      const after = withQualifier(before, key, pick(random, values)());
      return validityOf(op, after) === 'undecided' ? before : after;
    },
    { ...ordinaryPurl(random, 'generic', 6), qualifiers: {} } as Purl,
  );
}

export const qualifiers: Scenario[] = [
  ...FAMILIES.flatMap((keys) => [
    ...canonical((random, op) => withKeys(random, op, keys), PARSE_AND_BUILD),
    ...OPS.map(
      (op): Scenario =>
        (random) => ({ op, purl: withKeys(random, op, keys), mutations: [pick(random, UNSORTED)] }),
    ),
  ]),
  ...UNSORTED.map(
    (order): Scenario =>
      (random) => ({
        op: 'build',
        purl: withKeys(random, 'build', ['a', 'b', 'c', 'd']),
        mutations: [order],
      }),
  ),
  ...[...STANDARD_VALUES].flatMap(([key, values]) =>
    values.flatMap((value) =>
      canonical((random) => withQualifier(ordinaryPurl(random, 'generic', 3), key, value), PARSE_AND_BUILD),
    ),
  ),
];
