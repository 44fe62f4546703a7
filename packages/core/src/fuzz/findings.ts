import { stringifyJson } from '../json/stringify.js';
import type { Result } from '../model/report.js';

/** A failing case with the traits of its input. */
export interface Failure {
  result: Result;
  traits: readonly string[];
}

/** One way in which a bug shows: the smallest failure of one operation and kind. */
export interface Symptom extends Failure {
  /** How many generated cases failed this way. */
  count: number;
}

export function hasAll(traits: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((trait) => traits.includes(trait));
}

export function sizeOf({ input, files }: Pick<Result, 'input' | 'files'>): number {
  return stringifyJson([input, files]).length;
}

/** Whether a failure looks like a symptom's, and has all the traits that the symptom needs. */
function explains(symptom: Failure, { result, traits }: Failure): boolean {
  return (
    symptom.result.op === result.op && symptom.result.kind === result.kind && hasAll(traits, symptom.traits)
  );
}

/** Symptoms of one bug go wrong in the same broad way, on inputs with the same traits. */
function causeOf({ result, traits }: Symptom): string {
  const manner =
    result.status === 'error'
      ? result.kind
      : result.rejects
        ? 'accepted'
        : 'rejection' in result
          ? 'rejected'
          : 'wrong';
  return JSON.stringify([result.status, manner, traits.length > 0 ? traits : result.kind]);
}

/**
 * Sorts failures into findings. A failure that lacks a trait of every like symptom cannot be the same bug, so a
 * common bug does not hide a rare one that looks the same.
 */
export class Findings {
  #symptoms: Symptom[] = [];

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
    const absorbed = this.#symptoms.filter((known) => explains(failure, known));
    const count = absorbed.reduce((sum, symptom) => sum + symptom.count, 1);
    this.#symptoms = [...this.#symptoms.filter((known) => !absorbed.includes(known)), { ...failure, count }];
  }

  /** One result for each bug: its smallest symptom, which lists the others. */
  results(): Result[] {
    const byCause = new Map<string, Symptom[]>();
    for (const symptom of this.#symptoms) {
      const cause = causeOf(symptom);
      byCause.set(cause, [...(byCause.get(cause) ?? []), symptom]);
    }
    return [...byCause.values()].map((symptoms) => {
      const [smallest, ...others] = symptoms.sort((a, b) => sizeOf(a.result) - sizeOf(b.result)) as [
        Symptom,
        ...Symptom[],
      ];
      const count = symptoms.reduce((sum, symptom) => sum + symptom.count, 0);
      return {
        ...smallest.result,
        finding: { count, traits: [...smallest.traits], also: others.map(({ result }) => result) },
      };
    });
  }
}
