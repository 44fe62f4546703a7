import { hash } from 'node:crypto';
import { join } from 'node:path';
import { excerpt, InputError } from '../errors.js';
import type { Fault, Implementation } from '../implementations/implementation.js';
import { stringifyJson } from '../json/stringify.js';
import type { JsonObject } from '../json/value.js';
import type { Case } from '../model/case.js';
import type { Kit, Preparation } from '../model/kit.js';
import { Stage } from './stage.js';

/** One `prepare` request names at most this many files. */
const MAX_BATCH = 128;
/** After a restart, batches start this small and grow by this factor, since the process may soon end again. */
const SLOW_START = 4;

/** A file to announce, with the files beside it. */
interface Subject {
  key: string;
  name: string;
  files: Readonly<Record<string, string>>;
}

/** Many cases share one object of files, which may be large. */
const hashes = new WeakMap<object, string>();

/** Sends `prepare` to an implementation that asks for it, so that it knows a case's file before the case. */
export class Announcer {
  /** What the running process has been told. */
  readonly #known = new Set<string>();
  /** What was in a request that failed. Each is announced alone, so the fault goes to the right case. */
  readonly #suspects = new Set<string>();
  #upcoming: readonly Case[] = [];
  #batchSize = MAX_BATCH;
  #stages: Stage[] = [];

  /** Gives nothing unless the kit has something to announce and the implementation asks for it. */
  static of(kit: Kit, implementation: Implementation, description: JsonObject): Announcer | undefined {
    if (!kit.preparation || description.prepare !== true) return undefined;
    const isAsked = (testCase: Case): boolean =>
      testCase.skip === undefined && kit.unclaimed?.(description, testCase) === undefined;
    return new Announcer(kit.preparation, implementation, isAsked);
  }

  private constructor(
    private readonly preparation: Preparation,
    private readonly implementation: Implementation,
    private readonly isAsked: (testCase: Case) => boolean,
  ) {}

  /** Sets the cases that come next, whose files are announced together. Any other case's file is announced alone. */
  expect(cases: readonly Case[]): void {
    this.#upcoming = cases;
  }

  /** The same for cases that need the same announcement. */
  keyOf(testCase: Case): string | undefined {
    return this.#subjectOf(testCase)?.key;
  }

  /** Whether a case can be asked without a `prepare` request. */
  isReady(testCase: Case): boolean {
    const key = this.keyOf(testCase);
    return key === undefined || (this.#known.has(key) && !this.implementation.isDown?.());
  }

  /** Announces a case's file if need be. Gives the fault if that fails, and throws `InputError` if the driver is not set up. */
  async before(testCase: Case): Promise<Fault | undefined> {
    if (this.implementation.isDown?.()) {
      this.#known.clear();
      this.#batchSize = SLOW_START;
    }
    const subject = this.#subjectOf(testCase);
    if (!subject || this.#known.has(subject.key)) return undefined;
    const batch = this.#batchFrom(testCase, subject);
    const fault = await this.#announce(batch);
    if (!fault || batch.length === 1) return fault;
    for (const { key } of batch) this.#suspects.add(key);
    return this.before(testCase);
  }

  /** Removes the staged files. */
  clear(): void {
    for (const stage of this.#stages.splice(0)) stage.clear();
  }

  #subjectOf(testCase: Case): Subject | undefined {
    const { files } = testCase;
    const name = this.preparation.fileOf(testCase);
    if (name === undefined || !files || !Object.hasOwn(files, name)) return undefined;
    const content = hashes.get(files) ?? hash('sha256', JSON.stringify(files));
    hashes.set(files, content);
    return { key: `${content} ${name}`, name, files };
  }

  #batchFrom(testCase: Case, first: Subject): Subject[] {
    const start = this.#upcoming.indexOf(testCase);
    if (start === -1 || this.#suspects.has(first.key)) return [first];
    const batch = new Map([[first.key, first]]);
    for (const later of this.#upcoming.slice(start)) {
      if (batch.size === this.#batchSize) break;
      const subject = this.isAsked(later) ? this.#subjectOf(later) : undefined;
      if (subject && !this.#known.has(subject.key) && !this.#suspects.has(subject.key))
        batch.set(subject.key, subject);
    }
    this.#batchSize = Math.min(this.#batchSize * SLOW_START, MAX_BATCH);
    return [...batch.values()];
  }

  async #announce(batch: readonly Subject[]): Promise<Fault | undefined> {
    this.clear();
    const paths = batch.map(({ name, files }) => {
      const stage = new Stage();
      this.#stages.push(stage);
      return join(stage.put(files), name);
    });
    const input = { [this.preparation.key]: paths };
    const { implementation } = this;
    const reply = await (implementation.prepare?.(input, paths.length) ??
      implementation.call('prepare', input));
    if ('output' in reply) {
      for (const { key } of batch) this.#known.add(key);
      return undefined;
    }
    if ('fault' in reply) {
      const { type, kind, message } = this.#stages[0]?.unplaced(reply).fault ?? reply.fault;
      return { type, kind: `in "prepare", ${kind}`, message: `in "prepare", ${message}` };
    }
    if ('error' in reply) throw new InputError(`the driver cannot prepare for any case: ${reply.error}`);
    const kind = 'it asks for "prepare", but refuses it';
    const message = `${kind}: ${excerpt(stringifyJson(reply), 200)}\nThe reply must be {"output":null}.`;
    return { type: 'protocol', kind, message };
  }
}
