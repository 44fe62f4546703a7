import type { UnsupportedSource } from '#schemas/baseline';
import type { Baseline, KnownFinding, KnownFindings } from '../baseline/file.js';
import { isWorse, reviewFailure, type Settlement, sortedById } from '../baseline/review.js';
import { mayBeSameCrash } from '../causes/same-crash.js';
import type { Case } from '../model/case.js';
import type { FailureStatus, Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import { hasAll } from './candidate.js';
import type { Examiner } from './examiner.js';
import { type Finding, mannerOf, resultOf, type Symptom, nameOf as symptomNameOf } from './findings.js';
import { generatorOf, type Support } from './support.js';

/** Fewer cases than this say too little about whether an operation is supported. */
const ENOUGH_CASES = 20;

const nameOf = ({ generator, op }: UnsupportedSource): string => (op ? `${generator} ${op}` : generator);

/**
 * The part of a baseline that is about the findings of one command. An entry holds a cause's smallest examples, which are run
 * again each time. So it does not depend on the seed, or on the wording of messages.
 */
export class FindingBaseline {
  readonly #known: KnownFindings;
  readonly #replayed = new Map<Case, Result>();

  constructor(
    readonly baseline: Baseline,
    private readonly command: 'fuzz' | 'crosscheck',
  ) {
    this.#known = baseline.content[command] ?? { findings: [], unsupported: [] };
  }

  /** Runs the examples that came from the `chosen` generators, so that the examiner knows their failures again. */
  async replay(examiner: Examiner, chosen: (generator: string) => boolean): Promise<void> {
    for (const { examples, traits } of this.#known.findings) {
      for (const example of examples.filter((testCase) => chosen(generatorOf(testCase)))) {
        const result = await examiner.replay({ ...example, suite: 'generated' }, traits);
        if (!result) return;
        this.#replayed.set(example, result);
      }
    }
  }

  /** One result for each finding. What the baseline covers is `known`, and never hides what it does not cover. */
  review(findings: readonly Finding[]): Result[] {
    return findings.flatMap((finding) => {
      const covered: Symptom[] = [];
      const fresh: Symptom[] = [];
      for (const symptom of finding)
        (this.#reviewed(symptom).status === 'known' ? covered : fresh).push(symptom);
      return [fresh, covered]
        .filter((symptoms) => symptoms.length > 0)
        .map((symptoms) =>
          resultOf(symptoms.map((symptom) => ({ ...symptom, result: this.#reviewed(symptom) }))),
        );
    });
  }

  /** Whether the baseline allows this case to be unsupported. */
  allowsUnsupported(result: Result, support: Support): boolean {
    if (this.baseline.updating) return true;
    const source = { generator: generatorOf(result), op: result.op };
    const { judged, unsupported } = support.tallyOf(source);
    const isLost = judged === 0 && unsupported >= ENOUGH_CASES;
    return this.#known.unsupported.some(
      ({ generator, op = source.op, partly }) =>
        generator === source.generator && op === source.op && !(partly && isLost),
    );
  }

  settlement(findings: readonly Finding[], support: Support): Settlement {
    const passes = (example: Case): boolean => this.#replayed.get(example)?.status === 'pass';
    const fixed = this.#known.findings.filter(({ examples }) => examples.every(passes));
    const supported = this.#known.unsupported.filter((source) => {
      const { judged, unsupported } = support.tallyOf(source);
      return !source.partly && unsupported === 0 && judged >= ENOUGH_CASES;
    });
    const update = () => {
      const kept = this.#known.findings
        .filter((entry) => !fixed.includes(entry))
        .map((entry) => ({
          ...entry,
          status: this.#worstOf(entry),
          examples: entry.examples.filter((example) => !passes(example)),
        }));
      const after = this.#withNew(kept, findings.flat());
      this.baseline.write({
        [this.command]: { findings: after, unsupported: this.#updatedUnsupported(support, supported) },
      });
      return { before: this.#known.findings, after };
    };
    const nowPassing = [
      ...fixed.map(({ id }) => id),
      ...supported.map((source) => `unsupported: ${nameOf(source)}`),
    ];
    return { stale: { nowPassing, noSuchCase: [] }, update };
  }

  #reviewed(symptom: Symptom): Result {
    const { result } = symptom;
    if (!isFailure(result.status, true) || symptom.flaky) return result;
    return reviewFailure(result, result.status, this.#entryFor(symptom), this.baseline.updating);
  }

  /** The entry that has the symptom as an example, or one that goes wrong in the same way on the same traits. */
  #entryFor({ result, traits }: Symptom): KnownFinding | undefined {
    const { findings } = this.#known;
    const isAlike = (example: Case): boolean => {
      const replayed = this.#replayed.get(example);
      if (!replayed || !isFailure(replayed.status, true)) return false;
      return (
        replayed.op === result.op &&
        replayed.status === result.status &&
        mannerOf(replayed) === mannerOf(result) &&
        mayBeSameCrash(replayed, result)
      );
    };
    return (
      findings.find(({ examples }) => examples.some((example) => this.#replayed.get(example) === result)) ??
      findings.find(
        (entry) => entry.traits.length > 0 && hasAll(traits, entry.traits) && entry.examples.some(isAlike),
      )
    );
  }

  #worstOf({ examples, status }: KnownFinding): FailureStatus {
    let worst: FailureStatus = 'warn';
    for (const example of examples) {
      const now = this.#replayed.get(example)?.status;
      if (now === 'pass') continue;
      const current = now && isFailure(now, true) ? now : status;
      if (isWorse(current, worst)) worst = current;
    }
    return worst;
  }

  #withNew(entries: readonly KnownFinding[], symptoms: readonly Symptom[]): KnownFinding[] {
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    for (const symptom of symptoms) {
      const { result, traits, flaky } = symptom;
      if (flaky || !isFailure(result.status, true) || this.#entryFor(symptom)) continue;
      const id = symptomNameOf(symptom);
      const entry = byId.get(id) ?? {
        id,
        status: result.status,
        reason: '',
        traits: [...traits],
        examples: [],
      };
      byId.set(id, { ...entry, examples: [...entry.examples, result] });
    }
    return sortedById([...byId.values()]);
  }

  /** Another seed may meet what this one did not, so an entry stays until there is evidence against it. */
  #updatedUnsupported(support: Support, supported: readonly UnsupportedSource[]): UnsupportedSource[] {
    const kept = this.#known.unsupported.filter(
      (source) => !supported.includes(source) && (source.partly || support.tallyOf(source).judged === 0),
    );
    const byName = new Map([...kept, ...support.gaps()].map((source) => [nameOf(source), source]));
    return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, source]) => source);
  }
}
