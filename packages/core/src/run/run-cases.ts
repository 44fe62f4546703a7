import { InputError } from '../errors.js';
import type { Description, Implementation } from '../implementations/implementation.js';
import type { SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import type { Incomplete, Result } from '../model/report.js';
import { Judge } from './judge.js';

export interface RunOptions {
  /** Makes one instance of the implementation for each job. */
  implementation(): Implementation;
  jobs?: number;
  /** Ends the run early; what has finished is kept. */
  signal?: AbortSignal;
  /** Narrows the cases, once the implementation has described itself. */
  casesFor?(description: Description): readonly SuiteCase[];
  /** Sees each result as it comes, and may restate it. */
  review?(result: Result): Result;
  /** Whether the run ends at this result. */
  stopsAt?(result: Result): boolean;
}

export interface Run {
  implementation: Description;
  /** In the order of the cases. */
  results: Result[];
  incomplete?: Incomplete;
}

/** Runs cases. Throws `InputError` if the implementation cannot be started. */
export async function runCases(kit: Kit, selected: readonly SuiteCase[], options: RunOptions): Promise<Run> {
  const { jobs = 1, signal, review, stopsAt } = options;
  let cases = selected;
  const instances = Array.from({ length: Math.max(1, Math.min(jobs, cases.length)) }, options.implementation);
  const closeAll = (): Promise<unknown> => Promise.all(instances.map((instance) => instance.close()));
  const slots: (Result | undefined)[] = Array.from({ length: cases.length });
  let next = 0;
  // Cases before `end` still finish after a stop, so that several jobs give the results of one.
  let end = cases.length;
  let stop: Omit<Incomplete, 'notRun'> | undefined;

  async function work(instance: Implementation, description: Description): Promise<void> {
    const judge = new Judge(kit, instance, description);
    for (const announcer of judge.announcers) announcer.expect(cases);
    try {
      while (next < end && !signal?.aborted) {
        const index = next++;
        const judged = await judge.judge(cases[index] as SuiteCase);
        if (signal?.aborted) return;
        const result = review ? review(judged) : judged;
        slots[index] = result;
        if (stopsAt?.(result) && index < end) {
          end = index + 1;
          stop ??= { cause: 'fail-fast', message: 'stopped at the first failure' };
        }
      }
    } catch (error) {
      next = cases.length;
      if (!(error instanceof InputError)) throw error;
      stop = { cause: 'driver', message: error.message };
    } finally {
      judge.clear();
    }
  }

  signal?.addEventListener('abort', closeAll);
  try {
    const descriptions = await Promise.all(instances.map((instance) => instance.start()));
    const implementation = descriptions[0] as Description;
    cases = options.casesFor?.(implementation) ?? cases;
    end = cases.length;
    await Promise.all(instances.map((instance) => work(instance, implementation)));
    if (signal?.aborted) stop = { cause: 'interrupted', message: 'interrupted' };
    const results = slots.slice(0, end).filter((result) => result !== undefined);
    const notRun = cases.length - results.length;
    return { implementation, results, incomplete: stop && notRun > 0 ? { ...stop, notRun } : undefined };
  } finally {
    signal?.removeEventListener('abort', closeAll);
    await closeAll();
  }
}
