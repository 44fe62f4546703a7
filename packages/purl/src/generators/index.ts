import type { Generator } from '@conformkit/core';
import { ScenarioArbitrary } from './arbitrary/scenario-arbitrary.js';
import * as scenarios from './arbitrary/scenarios.js';

// A case starts from a random, canonical PURL (model/), which is its expected answer. The input is rendered from
// that PURL, and may then be respelled or made invalid (mutations/). cases/ puts the two together with a
// description and traits, and arbitrary/ picks and shrinks them for fast-check. Nothing here uses the reference.

/** With these weights, 2,000 cases cover every scenario of `separators`, and 4,000 those of every generator. */
export const generators: readonly Generator[] = [
  { name: 'separators', cases: new ScenarioArbitrary(scenarios.separators), weight: 6 },
  { name: 'characters', cases: new ScenarioArbitrary(scenarios.characters), weight: 7 },
  { name: 'qualifiers', cases: new ScenarioArbitrary(scenarios.qualifiers), weight: 1 },
  { name: 'types', cases: new ScenarioArbitrary(scenarios.types), weight: 3 },
  { name: 'type-rules', cases: new ScenarioArbitrary(scenarios.typeRules), weight: 3 },
  { name: 'spellings', cases: new ScenarioArbitrary(scenarios.spellings), weight: 2 },
  { name: 'flaws', cases: new ScenarioArbitrary(scenarios.flaws), weight: 2 },
  { name: 'mixtures', cases: new ScenarioArbitrary(scenarios.mixtures), weight: 1 },
];
