import type { Kit, Validator } from '@conformkit/core';
import {
  Baseline,
  implementationFactory,
  inProcessImplementation,
  isFailure,
  Judge,
  type Result,
} from '@conformkit/core/internal';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { type CaseOptions, casesFor } from './cases.js';
import { failureOf } from './failure.js';

// biome-ignore lint/suspicious/noExplicitAny: an operation that declares no shape takes whatever its cases hold.
type InputOf<Operation> = Operation extends { input: Validator<infer Input> } ? Input : any;

/** Any key of a map may be absent. */
type Sparse<Value> = {
  [Key in keyof Value]: string extends Key ? Value[Key] | undefined : Sparse<Value[Key]>;
};

/** A method's parameter may be narrower than the input, as a library's is: cases hold invalid inputs on purpose. */
type Accepting<Input> = { method(input: Sparse<Input>): unknown }['method'];

/** One function for each operation that is implemented, sync or async. A throw is a rejection. */
export type Functions<Operations> = {
  [Op in keyof Operations]?: Accepting<InputOf<Operations[Op]>>;
} & { describe?(): unknown };

/** An implementation in another process, which is protected against hangs and exits. */
export type External = { driver: string } | { module: string };

export interface ConformanceOptions extends CaseOptions {
  /** A file of known failures, which are then skipped. */
  baseline?: string;
  /** Write this run's failures to the baseline. */
  updateBaseline?: boolean;
  /** Fail on a wrong answer to a recommended case. */
  strict?: boolean;
  /** Milliseconds for one reply. Default: 10000. */
  timeout?: number;
}

const isExternal = (target: object): target is External =>
  typeof (Object(target).driver ?? Object(target).module) === 'string';

/**
 * Declares one test for each case of a kit. Await it at the top of a test file. A case that neither passes nor
 * fails, being unsupported, known, disputed or only a warning, is skipped with its reason.
 */
export async function conformance<Operations extends Kit['operations']>(
  kit: Kit<Operations>,
  target: NoInfer<Functions<Operations>> | External,
  options: ConformanceOptions = {},
): Promise<void> {
  const { strict = false, timeout = 10_000, updateBaseline = false } = options;
  const { cases, whole } = await casesFor(kit, options);
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, kit.name, updateBaseline);
  const startTimeout = Math.max(timeout, 10_000);
  const implementation = isExternal(target)
    ? implementationFactory(kit, { ...target, timeout, startTimeout })()
    : inProcessImplementation(kit.name, target);
  // The driver's own limits come first, so that a hang is reported as one.
  const limit = 2 * (timeout + startTimeout);

  describe(kit.name, { concurrent: false }, () => {
    const results: Result[] = [];
    let judge: Judge | undefined;
    beforeAll(async () => {
      judge = new Judge(kit, implementation, await implementation.start());
    }, limit);

    for (const testCase of cases) {
      test(`${testCase.id}: ${testCase.description}`, { timeout: limit }, async ({ skip }) => {
        const judged = await (judge as Judge).judge(testCase);
        const result = baseline?.review(judged) ?? judged;
        results.push(result);
        if (isFailure(result.status, strict)) throw failureOf(result);
        if (result.status !== 'pass') skip(`${result.status}: ${result.reason ?? result.message}`);
        if (!updateBaseline && baseline?.stale([result], false))
          throw new Error(`It passes now, so take it out of ${baseline.file}`);
      });
    }

    afterAll(async () => {
      judge?.clear();
      await implementation.close();
      const ranAll = results.length === cases.length;
      if (ranAll && results.every(({ status }) => status === 'unsupported' || status === 'skip'))
        throw new Error('Not one case was judged');
      if (updateBaseline) return void baseline?.update(results, whole && ranAll);
      const gone = baseline?.stale(results, whole && ranAll)?.noSuchCase ?? [];
      if (gone.length > 0)
        throw new Error(`${baseline?.file} names cases that do not exist: ${gone.join(', ')}`);
    });
  });
}
