import type { Random } from 'fast-check';
import { inTurn } from '../arbitrary/in-turn.js';
import { oneIn, pick } from '../arbitrary/random.js';
import { realPurls } from '../arbitrary/real-purls.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import type { Op } from '../model/purl.js';
import { minimalPurl } from '../model/type-facts.js';
import { UPPERCASE_TYPES } from '../mutations/spellings.js';
import { TYPE_RULES } from '../mutations/type-rules.js';
import { mutated, withMutation } from './mutated.js';
import { PARSE_AND_BUILD } from './scenario.js';

const RULES = TYPE_RULES.flatMap((rule) =>
  (rule.types ?? []).map((type) => ({ rule, type, real: realPurls(type) })),
);
const ROUNDTRIPS = 8;

function planFor(random: Random, op: Op, { rule, real }: (typeof RULES)[number]): ReturnType<Scenario> {
  const plan = mutated(random, op, real(random, oneIn(random, 2) ? 1 : 3), rule);
  // A library may look the rules up before it lowercases the type.
  return plan && oneIn(random, 4) ? withMutation(random, plan, pick(random, UPPERCASE_TYPES)) : plan;
}

const nextRule = inTurn(RULES);

export const typeRules: Scenario[] = [
  ...RULES.flatMap((typed) =>
    PARSE_AND_BUILD.filter((op) => typed.rule.ops?.includes(op) ?? true).map(
      (op): Scenario =>
        (random) =>
          planFor(random, op, typed),
    ),
  ),
  // With nothing else in the PURL, a library's other faults cannot hide a half-done normalisation.
  ...RULES.filter(({ rule }) => rule.onText && rule.verdict === 'accept').flatMap(({ rule, type }) =>
    PARSE_AND_BUILD.map(
      (op): Scenario =>
        (random) =>
          mutated(random, op, minimalPurl(type), rule),
    ),
  ),
  ...Array.from(
    { length: ROUNDTRIPS },
    (): Scenario => (random) => planFor(random, 'roundtrip', nextRule(random)),
  ),
];
