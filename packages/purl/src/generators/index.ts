import type { Generator } from '@conformkit/core';
import { ScenarioArbitrary } from './arbitrary/scenario-arbitrary.js';
import { flaws } from './scenarios/flaws.js';
import { qualifiers } from './scenarios/qualifiers.js';
import { sizes } from './scenarios/sizes.js';
import { spellings } from './scenarios/spellings.js';
import { characters, mixtures, separators } from './scenarios/text.js';
import { typeRules } from './scenarios/type-rules.js';
import { types } from './scenarios/types.js';

// A case starts from a random, canonical PURL (model/), which is its expected answer. The input is rendered from
// that PURL, and may then be respelled or made invalid (mutations/). scenarios/ lists what to test, cases/ adds a
// description and traits, and arbitrary/ picks and shrinks for fast-check. Nothing here uses the reference.

const SCENARIOS = {
  separators,
  characters,
  qualifiers,
  types,
  'type-rules': typeRules,
  spellings,
  flaws,
  mixtures,
  sizes,
};

/** A generator's weight follows from its number of scenarios, so that this many rounds cover them all. */
export const ROUNDS = 40;

export const generators: readonly Generator[] = Object.entries(SCENARIOS).map(([name, scenarios]) => ({
  name,
  cases: new ScenarioArbitrary(scenarios),
  weight: Math.ceil(scenarios.length / ROUNDS),
}));
