import type { Kit, Report, RunSuiteOptions, Validator } from '@conformkit/core';
import { noVerdictOf, openSuite } from '@conformkit/core/internal';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { failureOf } from './failure.js';

// biome-ignore lint/suspicious/noExplicitAny: an operation that declares no shape takes whatever its cases hold.
type InputOf<Operation> = Operation extends { input: Validator<infer Input> } ? Input : any;

/** Any key of a map may be absent. */
type Sparse<Value> = {
  [Key in keyof Value]: string extends Key ? Value[Key] | undefined : Sparse<Value[Key]>;
};

/** A method's parameter may be narrower than the input, as a library's is: cases hold invalid inputs on purpose. */
type Accepting<Input> = { method(input: Sparse<Input>): unknown }['method'];

/** One function for each operation that is implemented, sync or async. An error that it throws on purpose is a rejection. */
export type Functions<Operations> = {
  [Op in keyof Operations]?: Accepting<InputOf<Operations[Op]>>;
} & { describe?(): unknown; isRejection?(error: unknown): boolean };

/** An implementation in another process, which is protected against hangs and exits. */
export type External = { driver: string } | { module: string };

/** The options of `runSuite`, less those that the second argument or vitest itself settles. */
export interface ConformanceOptions
  extends Omit<
    RunSuiteOptions,
    'driver' | 'module' | 'exec' | 'functions' | 'jobs' | 'failFast' | 'signal'
  > {}

const isExternal = (target: object): target is External =>
  typeof (Object(target).driver ?? Object(target).module) === 'string';

/** What fails the run without failing any one test. */
function troubleIn(report: Report, baseline: string | undefined): string | undefined {
  const why = noVerdictOf(report);
  if (why) return `${why.charAt(0).toUpperCase()}${why.slice(1)}`;
  const gone = report.staleBaseline?.noSuchCase ?? [];
  return gone.length > 0 ? `${baseline} names cases that do not exist: ${gone.join(', ')}` : undefined;
}

/**
 * Declares one test for each case of a kit. Await it at the top of a test file. A case that neither passes nor
 * fails, being unsupported, known, disputed or only a warning, is skipped with its reason.
 */
export async function conformance<Operations extends Kit['operations']>(
  kit: Kit<Operations>,
  target: NoInfer<Functions<Operations>> | External,
  options: ConformanceOptions = {},
): Promise<void> {
  const suite = await openSuite(kit, {
    ...options,
    ...(isExternal(target) ? target : { functions: target }),
  });

  describe(kit.name, { concurrent: false }, () => {
    beforeAll(() => suite.start(), suite.timeLimit);

    for (const testCase of suite.cases) {
      test(`${testCase.id}: ${testCase.description}`, { timeout: suite.timeLimit }, async ({ skip }) => {
        const { outcome, result } = await suite.run(testCase);
        if (outcome === 'failed') throw failureOf(result);
        if (outcome === 'outdates-baseline') throw new Error(`It passes now, so update ${options.baseline}`);
        if (outcome === 'skipped') skip(`${result.status}: ${result.reason ?? result.message}`);
      });
    }

    afterAll(async () => {
      const report = await suite.finish();
      const trouble = report && troubleIn(report, options.baseline);
      if (trouble) throw new Error(trouble);
    });
  });
}
