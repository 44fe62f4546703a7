import { InputError } from '../errors.js';
import { draws } from '../generate/draw.js';
import type { Generator } from '../model/generator.js';
import type { Incomplete, Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import type { Examiner } from './examiner.js';
import { Support } from './support.js';

/** A long run lists only this many of the cases that did not fail. */
const MAX_LISTED = 10_000;

/** A thorough run ends after this many times `runs` without a new symptom, or at the latest after that many. */
const QUIET_FACTOR = 5;
const MAX_FACTOR = 50;

export interface Plan {
  generators: readonly Generator[];
  seed: number;
  /** How many cases to judge. */
  runs: number;
  /** Go on past `runs` while new bugs turn up, so that a baseline also holds for other seeds. */
  thorough: boolean;
  /** Whether the run is out of time, or was interrupted. */
  isOver(): boolean;
  /** Work that comes before the first case. */
  prepare(): Promise<void> | undefined;
  onCase(runs: number): void;
}

export interface Campaign {
  /** The cases that were judged, and how many of them failed. Steps of shrinking do not count. */
  runs: number;
  failures: number;
  /** The cases that did not fail, without their files, which would dwarf the findings. */
  listed: Result[];
  support: Support;
  stop?: Omit<Incomplete, 'notRun'>;
}

/** Puts generated cases to the examiner, until there are enough or no more. */
export async function runCampaign(examiner: Examiner, plan: Plan): Promise<Campaign> {
  const campaign: Campaign = { runs: 0, failures: 0, listed: [], support: new Support() };
  const { listed, support } = campaign;
  let goal = plan.runs;
  const dropped = new Set<Generator>();
  try {
    await plan.prepare();
    for (const draw of draws(plan.generators, plan.seed, dropped)) {
      const added = examiner.findings.added;
      const result = await examiner.examine(draw);
      if (!result) return campaign;
      support.add(result);
      const generator = draw.generator.name;
      const isUnsupported = result.status === 'unsupported';
      const isFirstGap = isUnsupported && support.tallyOf({ generator, op: result.op }).unsupported === 1;
      if (isFailure(result.status, true)) campaign.failures++;
      else if (listed.length < MAX_LISTED || isFirstGap) listed.push({ ...result, files: undefined });

      if (!isUnsupported) campaign.runs++;
      else if (support.isHopeless(generator)) dropped.add(draw.generator);
      plan.onCase(campaign.runs);
      if (plan.thorough && examiner.findings.added > added)
        goal = Math.min(campaign.runs + QUIET_FACTOR * plan.runs, MAX_FACTOR * plan.runs);
      if (campaign.runs >= goal || plan.isOver()) return campaign;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...campaign, stop: { cause: 'driver', message: error.message } };
  }
  const gaveUp = plan.generators.some(
    ({ name }) => support.isHopeless(name) && support.tallyOf({ generator: name }).judged > 0,
  );
  const message = `the implementation answered ${campaign.runs} of the cases, and then only "unsupported"`;
  return gaveUp ? { ...campaign, stop: { cause: 'driver', message } } : campaign;
}
