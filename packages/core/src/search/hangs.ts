import type { Result } from '../model/report.js';
import { isJudged } from '../model/verdict.js';
import { type Candidate, hasAll } from './candidate.js';
import type { Findings, Symptom } from './findings.js';

/** After this many hangs of one sort, cases that would hang the same way are skipped. */
const ENOUGH_HANGS = 10;
/** Of an operation that has only ever hung, one case in this many is still tried. */
const TRY_EVERY = 50;

/** Keeps a known hang from using up the run. */
export class Hangs {
  /** The operations that have answered at least once. */
  readonly #answering = new Set<string>();
  #skipped = 0;

  constructor(private readonly findings: Findings) {}

  note(result: Result): void {
    if (isJudged(result) && result.fault !== 'hang') this.#answering.add(result.op);
  }

  /** Whether a case is like one that hung, so that it gets a short time-out. */
  isSuspect(candidate: Candidate): boolean {
    return this.#like(candidate).length > 0;
  }

  /** A hang without traits says nothing about which cases hang, unless they all do. */
  isHopeless(candidate: Candidate): boolean {
    const { op } = candidate.testCase;
    return this.#like(candidate).some(
      (hang) => hang.count >= ENOUGH_HANGS && (hasTraits(hang) || !this.#answering.has(op)),
    );
  }

  /** Decides whether to leave a case out. */
  skips(candidate: Candidate): boolean {
    if (!this.isHopeless(candidate)) return false;
    return this.#answering.has(candidate.testCase.op) || ++this.#skipped % TRY_EVERY !== 0;
  }

  #like(candidate: Candidate): Symptom[] {
    return this.findings.symptoms.filter(
      ({ result, traits }) =>
        result.fault === 'hang' && result.op === candidate.testCase.op && hasAll(candidate.traits(), traits),
    );
  }
}

function hasTraits({ result, traits }: Symptom): boolean {
  return traits.some((trait) => trait !== result.op);
}
