import type { Random } from 'fast-check';
import { inTurn } from '../arbitrary/in-turn.js';
import { oneIn, ordinaryPurl, pick } from '../arbitrary/random.js';
import { realPurls } from '../arbitrary/real-purls.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import type { CasePlan } from '../cases/plan.js';
import { type Op, TEXT_COMPONENTS } from '../model/purl.js';
import { minimalPurl, TYPES } from '../model/type-facts.js';
import type { Mutation } from '../mutations/mutation.js';
import { SPELLINGS, UNSORTED } from '../mutations/spellings.js';
import { kindsOf, mutated, withMutation } from './mutated.js';
import { filled, PARSE_AND_BUILD } from './scenario.js';

/** Many parsers refuse these, which would hide the other spellings of a case. So they come alone. */
const OFTEN_REFUSED = ['encoded-slash', 'repeated-pair', 'bare-key', 'early-separator'];
const COMBINED = SPELLINGS.filter(({ traits }) => !traits.some((trait) => OFTEN_REFUSED.includes(trait)));
const REQUIRED = SPELLINGS.filter(({ verdict }) => verdict === 'accept');

const withAll = (random: Random, plan: CasePlan, mutations: readonly Mutation[]): CasePlan =>
  mutations.reduce((before, mutation) => withMutation(random, before, mutation) ?? before, plan);

/** Picks one spelling for each component, and goes through that component's kinds in turn. */
function respellings(op: Op, among: readonly Mutation[]): (random: Random) => Mutation[] {
  const places = (['scheme', 'type', ...TEXT_COMPONENTS] as const).flatMap((place) => {
    const kinds = kindsOf(
      among.filter(({ at }) => at === place),
      op,
    );
    return kinds.length > 0 ? [{ place, next: inTurn(kinds) }] : [];
  });
  return (random) =>
    places
      .filter(({ place }) => place !== 'scheme' || !oneIn(random, 4))
      .map(({ next }) => pick(random, next(random)));
}

function scenariosOf(type: string): Scenario[] {
  const real = realPurls(type);
  const respelled =
    (op: Op, next: (random: Random) => Mutation[]): Scenario =>
    (random) => {
      const order = oneIn(random, 2) ? [pick(random, UNSORTED)] : [];
      return withAll(random, { op, purl: real(random, 2), mutations: [] }, [...order, ...next(random)]);
    };
  const optional = COMBINED.filter(
    (spelling) => ['type', 'name', 'version'].includes(spelling.at) || !REQUIRED.includes(spelling),
  );
  const inStrings = respellings('parse', optional);
  return [
    // Only the PURL's own text is respelled here, so that it may not be refused.
    (random) => {
      const required = [...respellings('parse', REQUIRED)(random), pick(random, UNSORTED)];
      const purl = filled('parse', real(random, 1), ['qualifiers'], () => 'b/c');
      const plan = { op: 'parse', purl, mutations: [] } as const;
      return required.reduce((before: CasePlan, mutation) => {
        const after = withMutation(random, before, mutation);
        return after?.purl === purl ? after : before;
      }, plan);
    },
    ...(['parse', 'roundtrip'] as const).map((op) => respelled(op, inStrings)),
    respelled('build', respellings('build', optional)),
  ];
}

/** One spelling alone, so that nothing else gives a reason to refuse it. */
function alone(spelling: Mutation, op: Op): Scenario {
  return (random) => {
    const purl = ordinaryPurl(random, 'generic', 2);
    if (spelling.traits.includes('uppercase-key'))
      return mutated(random, op, { ...purl, qualifiers: { arch: 'b', os_name: 'b' } }, spelling);
    return mutated(random, op, purl, spelling);
  };
}

export const spellings: Scenario[] = [
  ...TYPES.flatMap(scenariosOf),
  ...REQUIRED.map(
    (spelling): Scenario =>
      (random) =>
        mutated(random, 'parse', minimalPurl('generic'), spelling),
  ),
  // When every value is empty, the "?" must go too.
  ...SPELLINGS.filter(({ ops, traits }) => traits.includes('empty-value') && ops?.includes('build')).map(
    (spelling): Scenario =>
      (random) =>
        mutated(random, 'build', minimalPurl('generic'), spelling),
  ),
  // An unencoded separator in the subpath may be taken for that of an earlier component.
  ...SPELLINGS.filter(({ at, traits }) => at === 'subpath' && traits.includes('unescaped')).map(
    (spelling): Scenario =>
      (random) =>
        mutated(random, 'parse', ordinaryPurl(random, 'generic', 1), spelling),
  ),
  ...SPELLINGS.flatMap((spelling) =>
    PARSE_AND_BUILD.filter((op) => spelling.ops?.includes(op)).map((op) => alone(spelling, op)),
  ),
];
