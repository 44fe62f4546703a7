import type { Random } from 'fast-check';
import { oneIn, pick, trickyText, word } from '../arbitrary/random.js';
import { realCount, realPurls } from '../arbitrary/real-purls.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import { OPS, type Op, type Purl, TEXT_COMPONENTS, type TextComponent } from '../model/purl.js';
import { realTexts } from '../model/real/index.js';
import { keepsCase, minimalPurl, TYPES } from '../model/type-facts.js';
import { canonical, filled, PARSE_AND_BUILD } from './scenario.js';

/** Some are close to a registered type, whose rules must not apply to them. */
const UNREGISTERED = ['x', 'x9', 'x.y', 'x-', 'pkg', 'constructor', 'pypi2', 'x.pypi', 'github-x', 'mave'];

/** Every separator, and what a type's own code might trim, fold or replace. */
function oddText(random: Random, type: string, component: TextComponent): string {
  const text = `v0${word(random)}_X-y.z:+@?#&=%41 ${pick(random, ['~', 'é', trickyText(random)])}.0`;
  return keepsCase(type, component) ? text : text.toLowerCase();
}

/** The name and namespace often stay as they are, since an ecosystem's check of them may refuse the whole PURL. */
function oddPurl(random: Random, op: Op, real: Purl): Purl {
  const components = TEXT_COMPONENTS.filter((_, index) => index > 1 || oneIn(random, 2));
  return filled(op, real, components, (component) => {
    const foreign = realTexts(pick(random, TYPES), component);
    if (foreign.length > 0 && oneIn(random, 4)) return pick(random, foreign);
    return oddText(random, real.type, component);
  });
}

function scenariosOf(type: string): Scenario[] {
  const full = PARSE_AND_BUILD.flatMap((op) => {
    const next = realPurls(type);
    return Array.from({ length: realCount(type) }, () => canonical((random) => next(random, 1), [op])).flat();
  });
  const next = realPurls(type);
  return [
    ...full,
    ...canonical((random) => ({ ...minimalPurl(type), name: next(random, 1).name }), ['roundtrip']),
    ...canonical((random, op) => oddPurl(random, op, next(random, 2)), ['roundtrip']),
  ];
}

export const types: Scenario[] = [
  ...TYPES.flatMap(scenariosOf),
  ...UNREGISTERED.map(
    (type): Scenario =>
      (random) => {
        const op = pick(random, OPS);
        const components = TEXT_COMPONENTS.filter((component) => component === 'name' || !oneIn(random, 3));
        return {
          op,
          purl: filled(op, minimalPurl(type), components, () => `A_${word(random)}`),
          mutations: [],
        };
      },
  ),
];
