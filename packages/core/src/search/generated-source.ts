import { chosenAmong, draws } from '../generate/draw.js';
import type { Generator } from '../model/generator.js';
import type { Kit } from '../model/kit.js';
import { kitWords } from '../run/kit-options.js';
import type { Source } from './campaign.js';
import { candidateOf } from './generated.js';
import { runsOf, type SearchOptions } from './options.js';
import { generatorOf } from './support.js';

/** A thorough search ends after this many times `runs` without a new symptom, or at the latest after that many. */
const QUIET_FACTOR = 5;
const MAX_FACTOR = 50;

export interface Generation {
  generators: readonly Generator[];
  /** Those to use as well if they are for the implementation. */
  optional: readonly Generator[];
  /** Whether these are only some of the kit's generators. */
  isNarrowed: boolean;
  seed: number;
  /** How many cases to judge. */
  runs: number;
  /** Go on past `runs` while new bugs turn up, so that a baseline also holds for other seeds. */
  thorough: boolean;
}

export async function generationOf(kit: Kit, options: SearchOptions, seed: number): Promise<Generation> {
  const all = (await kit.generators?.()) ?? [];
  return {
    generators: chosenAmong(all, kit, options.generators),
    optional: options.generators ? [] : all.filter(({ isFor }) => isFor),
    isNarrowed: options.generators !== undefined || kitWords(kit, options.kitOptions, 'fuzz').length > 0,
    seed,
    runs: runsOf(kit, options),
    thorough: options.updateBaseline === true,
  };
}

/** Generated cases. A generator is dropped once it is clear that the implementation does not support them. */
export function generatedSource(generation: Generation): Source {
  const { generators, optional, isNarrowed, seed, runs, thorough } = generation;
  const byName = new Map(generators.map((generator) => [generator.name, generator]));
  const dropped = new Set<Generator>();
  const hopeless = new Set<string>();
  let goal = runs;
  let symptoms = 0;
  let shared = false;
  function* candidates() {
    for (const draw of draws([...byName.values()], seed, dropped, shared)) yield candidateOf(draw);
  }
  return {
    candidates: candidates(),
    meet(description) {
      for (const generator of optional)
        if (generator.isFor?.(description)) byName.set(generator.name, generator);
    },
    willPrepare() {
      shared = true;
    },
    remaining: (campaign) => goal - campaign.runs - campaign.skipped,
    isWithdrawn: ({ testCase }) => hopeless.has(generatorOf(testCase)),
    includes: (generator) => !isNarrowed || byName.has(generator),
    afterCase(result, campaign) {
      const generator = byName.get(generatorOf(result));
      if (generator && result.status === 'unsupported' && campaign.support.isHopeless(generator.name)) {
        dropped.add(generator);
        hopeless.add(generator.name);
      }
      const { added } = campaign.examiner.findings;
      const drawn = campaign.runs + campaign.skipped;
      if (thorough && added > symptoms) goal = Math.min(drawn + QUIET_FACTOR * runs, MAX_FACTOR * runs);
      symptoms = added;
      return drawn >= goal;
    },
    shortfall({ support, runs: answered }) {
      const gaveUp = [...hopeless].some((generator) => support.tallyOf({ generator }).judged > 0);
      if (!gaveUp) return undefined;
      return `the implementation answered ${answered} of the cases, and then only "unsupported"`;
    },
  };
}
