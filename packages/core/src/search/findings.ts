import { stringifyJson } from '../json/stringify.js';
import type { Result } from '../model/report.js';
import { hasAll } from './candidate.js';

/** A failing case with the traits of its input. */
export interface Failure {
  result: Result;
  traits: readonly string[];
  /** The same case passed on a second try. */
  flaky?: boolean;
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

export function sizeOf({ input, files }: Pick<Result, 'input' | 'files'>): number {
  return stringifyJson([input, files]).length;
}

/** Whether a failure looks like a symptom's, and has all the traits that the symptom needs. */
function explains(symptom: Failure, { result, traits }: Failure): boolean {
  const { op, kind, status } = symptom.result;
  return (
    op === result.op && kind === result.kind && status === result.status && hasAll(traits, symptom.traits)
  );
}

/** The broad way in which a case went wrong. */
export function mannerOf({ status, kind, rejects, rejection, manner }: Result): string {
  if (manner) return manner;
  if (status === 'error') return kind ?? status;
  if (rejects) return 'accepted';
  return rejection === undefined ? 'wrong answer' : 'rejected';
}

/** Names a bug. Its symptoms go wrong in the same broad way, on inputs with the same traits. */
export function causeOf({ result, traits }: Failure): string {
  const what = traits.length > 0 ? traits.join(', ') : result.kind;
  return `${mannerOf(result)}${result.status === 'warn' ? ' (warning)' : ''}: ${what}`;
}

/** A finding as one result: its smallest symptom, which lists the others. */
export function resultOf(finding: Finding): Result {
  const [smallest, ...others] = finding.toSorted((a, b) => sizeOf(a.result) - sizeOf(b.result));
  if (!smallest) throw new Error('a finding has no symptom');
  const count = finding.reduce((sum, symptom) => sum + symptom.count, 0);
  const also = others.map(({ result }) => result);
  return { ...smallest.result, finding: { count, traits: [...smallest.traits], also } };
}

/**
 * Sorts failures into findings. A failure that lacks a trait of every like symptom cannot be the same bug, so a
 * common bug does not hide a rare one that looks the same.
 */
export class Findings {
  #symptoms: Symptom[] = [];
  /** How many bugs there are so far. */
  count = 0;
  /** How many failures were of a sort not seen before. */
  added = 0;

  get symptoms(): readonly Symptom[] {
    return this.#symptoms;
  }

  /** Counts a failure towards a symptom that explains it. Returns false if none does. */
  attribute(failure: Failure): boolean {
    const symptom = this.#symptoms.find((known) => explains(known, failure));
    if (symptom) symptom.count++;
    return symptom !== undefined;
  }

  /** Adds a shrunk failure. It absorbs the symptoms that turn out to be special cases of it. */
  add(failure: Failure): void {
    this.added++;
    const absorbed = this.#symptoms.filter((known) => !known.replayed && explains(failure, known));
    const count = absorbed.reduce((sum, symptom) => sum + symptom.count, 1);
    this.#symptoms = [...this.#symptoms.filter((known) => !absorbed.includes(known)), { ...failure, count }];
    this.count = this.byCause().length;
  }

  /** Adds a failure that an earlier run found, to which this run's failures can be attributed. */
  addReplayed(failure: Failure): void {
    this.#symptoms.push({ ...failure, count: 0, replayed: true });
    this.count = this.byCause().length;
  }

  byCause(): Finding[] {
    const byCause = new Map<string, Symptom[]>();
    for (const symptom of this.#symptoms) {
      const cause = causeOf(symptom);
      byCause.set(cause, [...(byCause.get(cause) ?? []), symptom]);
    }
    return [...byCause.values()];
  }
}
