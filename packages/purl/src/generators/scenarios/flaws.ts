import { inTurn } from '../arbitrary/in-turn.js';
import { oneIn, ordinaryPurl, pick } from '../arbitrary/random.js';
import { realPurls } from '../arbitrary/real-purls.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { TYPES } from '../model/type-facts.js';
import { FLAWS } from '../mutations/flaws.js';
import { kindsOf, mutated } from './mutated.js';
import { PARSE_AND_BUILD } from './scenario.js';

const REAL = TYPES.map(realPurls);
const OF_THE_TYPE = FLAWS.filter(({ at }) => at === 'type');
const OTHERS = FLAWS.filter(({ at }) => at !== 'type');

/** Each kind of flaw in each type. The variants of a kind are spread over the types, differently for each seed. */
export const flaws: Scenario[] = [
  ...PARSE_AND_BUILD.flatMap((op) => [
    ...kindsOf(OTHERS, op).flatMap((variants) => {
      const next = inTurn(variants);
      return REAL.map(
        (real): Scenario =>
          (random) =>
            mutated(random, op, real(random, oneIn(random, 2) ? 2 : 6), next(random)),
      );
    }),
    ...kindsOf(OF_THE_TYPE, op)
      .flat()
      .map(
        (flaw): Scenario =>
          (random) =>
            mutated(random, op, ordinaryPurl(random, 'generic', 3), flaw),
      ),
  ]),
  // Half of the types have no namespace, so the spread above may pass these by.
  ...FLAWS.filter(({ at, traits }) => at === 'namespace' && traits.includes('malformed-escape')).map(
    (flaw): Scenario =>
      (random) =>
        mutated(random, 'parse', ordinaryPurl(random, 'generic', 3), flaw),
  ),
  ...kindsOf(FLAWS, 'roundtrip').map(
    (variants): Scenario =>
      (random) =>
        mutated(random, 'roundtrip', pick(random, REAL)(random, 2), pick(random, variants)),
  ),
];
