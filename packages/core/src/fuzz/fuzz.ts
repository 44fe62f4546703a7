import { InputError } from '../errors.js';
import type { Description, Implementation } from '../implementations/implementation.js';
import type { Generator } from '../model/generator.js';
import type { Kit } from '../model/kit.js';
import { type Incomplete, isFailure, type Result } from '../model/report.js';
import { Judge } from '../run/judge.js';
import type { Run } from '../run/run-cases.js';
import { draws } from './draw.js';
import { Examiner } from './examiner.js';

/** A long run lists only this many of the cases that did not fail. */
const MAX_LISTED = 10_000;
/** A generator is dropped if this many of its cases are unsupported before one is judged. */
const TRIES_FOR_SUPPORT = 25;

export interface FuzzOptions {
  generators: readonly Generator[];
  implementation: Implementation;
  seed: number;
  /** How many cases to judge. */
  runs: number;
  /** Milliseconds for the whole run. */
  time: number;
  /** Milliseconds for shrinking one failure. */
  shrinkTime: number;
  signal?: AbortSignal;
  onProgress?(runs: number, findings: () => number): void;
}

export interface FuzzRun extends Run {
  /** The cases that were judged, and how many of them failed. Steps of shrinking do not count. */
  runs: number;
  failures: number;
}

async function campaign(judge: Judge, description: Description, options: FuzzOptions): Promise<FuzzRun> {
  const { generators, implementation, seed, signal } = options;
  const deadline = performance.now() + options.time;
  const isOver = (): boolean => signal?.aborted === true || performance.now() > deadline;
  const examiner = new Examiner(judge, implementation, options.shrinkTime, isOver, signal);
  const dropped = new Set<Generator>();
  const unsupported = new Map<Generator, number>();
  const listed: Result[] = [];
  let runs = 0;
  let failures = 0;
  let stop: Omit<Incomplete, 'notRun'> | undefined;
  try {
    for (const draw of draws(generators, seed, dropped)) {
      const result = await examiner.examine(draw);
      if (!result) break;
      if (isFailure(result.status, true)) failures++;
      else if (listed.length < MAX_LISTED) listed.push(result);

      const misses = result.status === 'unsupported' ? (unsupported.get(draw.generator) ?? 0) + 1 : -Infinity;
      unsupported.set(draw.generator, misses);
      if (misses === TRIES_FOR_SUPPORT) dropped.add(draw.generator);
      if (result.status !== 'unsupported') runs++;

      options.onProgress?.(runs, () => examiner.findings.results().length);
      if (runs >= options.runs || isOver()) break;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    stop = { cause: 'driver', message: error.message };
  }
  if (signal?.aborted) stop = { cause: 'interrupted', message: 'interrupted' };
  const incomplete = stop && { ...stop, notRun: Number.isFinite(options.runs) ? options.runs - runs : 0 };
  return {
    implementation: description,
    results: [...examiner.findings.results(), ...listed],
    incomplete,
    runs,
    failures,
  };
}

/** Runs generated cases. The results are the findings, one for each bug, then the cases that did not fail. */
export async function fuzz(kit: Kit, options: FuzzOptions): Promise<FuzzRun> {
  const { implementation, signal } = options;
  const close = (): Promise<void> => implementation.close();
  signal?.addEventListener('abort', close);
  let judge: Judge | undefined;
  try {
    const description = await implementation.start();
    judge = new Judge(kit, implementation, description);
    return await campaign(judge, description, options);
  } finally {
    signal?.removeEventListener('abort', close);
    judge?.clear();
    await close();
  }
}
