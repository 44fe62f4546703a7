import type { Random } from 'fast-check';
import { oneIn, ordinaryPurl, pick, word } from '../arbitrary/random.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { OPS, type Purl, TEXT_COMPONENTS, withQualifier, withText } from '../model/purl.js';
import { UNSORTED } from '../mutations/spellings.js';
import { canonical, filled, PARSE_AND_BUILD } from './scenario.js';

// The standard sets no limit on any length or count.

/** Text of at least this length. Its escapes and wide characters fall across the edge of any buffer. */
function longText(random: Random, length: number): string {
  const unit = word(random) + pick(random, ['', '+', 'é', '語', '😀']);
  return `${unit.repeat(Math.ceil(length / [...unit].length))}z`;
}

const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => String(index));
const plain = (random: Random): Purl => ordinaryPurl(random, 'generic', 2);

function withQualifiers(random: Random, count: number): Purl {
  const pairs = numbered(count).map((index) => [`k${index}x`, word(random)]);
  return { ...plain(random), qualifiers: Object.fromEntries(pairs) };
}

export const sizes: Scenario[] = [
  ...[256, 4096].flatMap((length) => [
    ...canonical((random, op) => filled(op, plain(random), TEXT_COMPONENTS, () => longText(random, length))),
    ...canonical((random) => {
      const long = word(random).padEnd(length + 1, 'x');
      return withQualifier({ ...plain(random), type: long }, long, 'b');
    }, PARSE_AND_BUILD),
  ]),
  ...TEXT_COMPONENTS.flatMap((component) =>
    canonical((random) => withText(plain(random), component, longText(random, 65_536)), PARSE_AND_BUILD),
  ),
  ...[12, 40, 260, 1030].flatMap((count) => [
    ...canonical(
      (random, op) => filled(op, plain(random), ['namespace', 'subpath'], () => numbered(count).join('/')),
      PARSE_AND_BUILD,
    ),
    ...OPS.map(
      (op): Scenario =>
        (random) => ({
          op,
          purl: withQualifiers(random, count),
          mutations: op === 'parse' && oneIn(random, 2) ? [] : [pick(random, UNSORTED)],
        }),
    ),
  ]),
];
