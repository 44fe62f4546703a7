import { Evidence } from '../causes/evidence.js';
import { groupedBy, joinByCause } from '../causes/join.js';
import { failAlike, readAlike, signsOf } from '../causes/likeness.js';
import { Passes } from '../causes/passes.js';
import { MAX_TRAIT_TEXT, textLengthOf } from '../causes/with-causes.js';
import { worstAndSmallest } from '../model/cause.js';
import type { Result } from '../model/report.js';
import { Allowance } from './allowance.js';
import { type Candidate, hasAll } from './candidate.js';

/** Only this many passes are kept as evidence. */
const MAX_PASSES = 3000;

/** A failing case with the traits of its input. */
export interface Failure {
  result: Result;
  traits: readonly string[];
  /** The same case passed on a second try. */
  flaky?: boolean;
  /** The time for preparing smaller cases ran out, so most of its traits are not those of its bug. */
  unreduced?: boolean;
}

/** One way in which a bug shows: the smallest failure of one operation and kind. */
export interface Symptom extends Failure {
  /** How many cases failed this way. */
  count: number;
  /** It is an example from the baseline. */
  replayed?: boolean;
}

/** The symptoms of one bug. */
export type Finding = readonly Symptom[];

/** Whether a failure looks like a symptom's, and has all the traits that the symptom needs. */
function explains(symptom: Failure, { result, traits }: Failure, anyOperation = false): boolean {
  if (!anyOperation && symptom.result.op !== result.op) return false;
  return hasAll(traits, symptom.traits) && failAlike(symptom.result, result);
}

/** The broad way in which a case went wrong. */
export function mannerOf({ status, kind, rejects, rejection, manner }: Result): string {
  if (manner) return manner;
  if (status === 'error') return kind ?? status;
  if (rejects) return 'accepted';
  return rejection === undefined ? 'wrong answer' : 'rejected';
}

/** The same for symptoms that go wrong in the same broad way, on inputs with the same traits. */
export function nameOf({ result, traits }: Failure): string {
  const what = traits.length > 0 ? traits.join(', ') : result.kind;
  return `${mannerOf(result)}${result.status === 'warn' ? ' (warning)' : ''}: ${what}`;
}

/** A finding as one result: the smallest of its worst symptoms, which lists the others. */
export function resultOf(finding: Finding): Result {
  const [smallest, ...others] = worstAndSmallest(finding);
  if (!smallest) throw new Error('a finding has no symptom');
  const count = finding.reduce((sum, symptom) => sum + symptom.count, 0);
  const also = others.map(({ result }) => result);
  return { ...smallest.result, finding: { count, traits: [...smallest.traits], also } };
}

/** An unreduced symptom has the traits of many bugs, so it joins only a finding that fails in the same way. */
function withUnreduced(findings: readonly Finding[], unreduced: readonly Symptom[]): Finding[] {
  const groups = findings.map((finding) => [...finding]);
  for (const symptom of unreduced) {
    const fits = (known: Symptom): boolean => {
      if (!known.unreduced) return explains(known, symptom, true);
      // All compile errors are crashes of one kind, so only their words tell them apart.
      if (known.result.fault === 'crash' && !readAlike(known.result, symptom.result)) return false;
      return failAlike(known.result, symptom.result);
    };
    const group = groups.find((members) => members.some(fits));
    if (group) group.push(symptom);
    else groups.push([symptom]);
  }
  return groups;
}

/**
 * Sorts failures into findings. A failure that lacks a trait of every like symptom cannot be the same bug, so a
 * common bug does not hide a rare one that looks the same.
 */
export class Findings {
  #symptoms: Symptom[] = [];
  readonly #passes: { candidate: Candidate; result: Result }[] = [];
  readonly #allowance = new Allowance();
  #passed = 0;
  #count?: number;
  /** How many failures were of a sort not seen before. */
  added = 0;

  get symptoms(): readonly Symptom[] {
    return this.#symptoms;
  }

  /** How many bugs there seem to be so far. */
  get count(): number {
    this.#count ??= this.byCause().length;
    return this.#count;
  }

  /** Keeps a case that passed. Its traits are worked out only if they are needed. */
  addPass(candidate: Candidate, result: Result): void {
    if (textLengthOf(result) > MAX_TRAIT_TEXT) return;
    if (this.#passed++ < MAX_PASSES && this.#allowance.admits(result))
      this.#passes.push({ candidate, result });
  }

  explaining(failure: Failure, anyOperation = false): Symptom | undefined {
    return this.#symptoms.find((known) => explains(known, failure, anyOperation));
  }

  /** Counts a failure towards a symptom that explains it. Returns false if none does. */
  attribute(failure: Failure): boolean {
    const symptom = this.explaining(failure);
    if (symptom) symptom.count++;
    return symptom !== undefined;
  }

  /** Adds a shrunk failure. It absorbs the symptoms that turn out to be special cases of it. */
  add(failure: Failure): void {
    this.added++;
    const absorbed = this.#symptoms.filter((known) => !known.replayed && explains(failure, known));
    const count = absorbed.reduce((sum, symptom) => sum + symptom.count, 1);
    this.#symptoms = [...this.#symptoms.filter((known) => !absorbed.includes(known)), { ...failure, count }];
    this.#count = undefined;
  }

  /** Adds a failure that an earlier run found, to which this run's failures can be attributed. */
  addReplayed(failure: Failure): void {
    this.#symptoms.push({ ...failure, count: 0, replayed: true });
    this.#count = undefined;
  }

  byCause(): Finding[] {
    const flaky = this.#symptoms.filter((symptom) => symptom.flaky);
    const steady = this.#symptoms.filter((symptom) => !symptom.flaky && !symptom.unreduced);
    const unreduced = this.#symptoms.filter((symptom) => symptom.unreduced);
    const clues = steady.map((symptom) => ({
      symptom,
      result: symptom.result,
      features: symptom.traits,
      signs: signsOf(symptom.result),
      // An example from the baseline has failed too, although it is not one of this run's cases.
      count: Math.max(1, symptom.count),
    }));
    const groups = groupedBy(clues, ({ symptom, signs }) => `${nameOf(symptom)} ${signs.exception}`);
    const joined =
      groups.length > 1 ? joinByCause(groups, this.#evidence()).map(({ clues }) => clues) : groups;
    const reduced = joined.map((group) => group.map(({ symptom }) => symptom));
    return [...withUnreduced(reduced, unreduced), ...groupedBy(flaky, nameOf)];
  }

  #evidence(): Evidence {
    const passes = this.#passes.map(({ candidate, result }) => ({ result, features: candidate.traits() }));
    return new Evidence(new Passes(passes, Math.max(1, this.#passed / Math.max(1, passes.length))), 'shrunk');
  }
}
