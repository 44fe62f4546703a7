import type { Random } from 'fast-check';
import { oneIn, pick, word } from '../arbitrary/random.js';
import { realCount, realPurls } from '../arbitrary/real-purls.js';
import type { Scenario } from '../arbitrary/scenario-arbitrary.js';
import {
  OPS,
  type Op,
  type Purl,
  TEXT_COMPONENTS,
  type TextComponent,
  withQualifier,
} from '../model/purl.js';
import { keepsCase, minimalPurl, TYPES } from '../model/type-facts.js';
import { validityOf } from '../model/validity.js';
import { canonical, filled, PARSE_AND_BUILD } from './scenario.js';

/** Some are close to a registered type, whose rules must not apply to them. */
const UNREGISTERED = [
  'x',
  'x0123456789',
  'x.y',
  'x-',
  'pkg',
  'constructor',
  'pypi2',
  'x.pypi',
  'github-x',
  'mave',
];

/** Every separator, and what a type's own code might fold or replace. */
const oddText = (random: Random): string =>
  `${word(random)}_X-y.z.01:+@?#&=%41 ${pick(random, ['~', 'é', '語'])}`;

function withOddTexts(op: Op, purl: Purl, texts: { [component in TextComponent]?: string }): Purl {
  const components = TEXT_COMPONENTS.filter((component) => texts[component]);
  return filled(op, purl, components, (component) => {
    const text = texts[component] ?? '';
    return keepsCase(purl.type, component) ? text : text.toLowerCase();
  });
}

/** The name and namespace stay as they are, since an ecosystem's check of them may refuse the whole PURL. */
function withOddEnding(random: Random, op: Op, real: Purl): Purl {
  const version = `v0${oddText(random)}.0`;
  return withOddTexts(op, real, { version, qualifiers: oddText(random), subpath: oddText(random) });
}

/** Long texts, with the prefixes and suffixes that a type's own code might trim. */
function withOddStart(random: Random, op: Op, real: Purl): Purl {
  const long = (): string => oddText(random).padEnd(260, 'x');
  const purl = withOddTexts(op, real, {
    namespace: `${oddText(random)}/${long()}`,
    name: `${long()}.git`,
    version: `0:${long()}`,
  });
  const located = withQualifier(purl, 'repository_url', 'https://Example.com/Releases/');
  return validityOf(op, located) === 'undecided' ? purl : located;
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
    ...[withOddEnding, withOddStart].flatMap((odd) =>
      canonical((random, op) => odd(random, op, next(random, 1)), ['roundtrip']),
    ),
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
