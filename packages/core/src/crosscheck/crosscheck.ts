import { randomInt } from 'node:crypto';
import { InputError, plural } from '../errors.js';
import { implementationFactory } from '../implementations/factory.js';
import type { Kit } from '../model/kit.js';
import type { CrosscheckSummary, Report, Result } from '../model/report.js';
import { checkOptions } from '../run/check-options.js';
import { configureKit } from '../run/kit-options.js';
import { type Search, search } from '../search/search.js';
import { AGAINST_SHAPES, CROSSCHECK_SHAPES, type RunCrosscheckOptions } from './options.js';
import { Pair } from './pair.js';
import { sourceOf } from './source.js';

/** Reasons may quote their input, so there could be one for each. */
const MAX_REASONS = 100;

function count(counts: Map<string, number>, reason: string): void {
  const key = counts.has(reason) || counts.size < MAX_REASONS ? reason : 'other reasons';
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Counts the inputs on which there was no disagreement, of which a report lists only some. */
class Outcomes {
  #agreed = 0;
  readonly #unsupported = new Map<string, number>();
  readonly #notCompared = new Map<string, number>();

  add({ status, message = '', notCompared }: Result): void {
    if (status === 'pass') this.#agreed++;
    if (status === 'unsupported') count(this.#unsupported, message);
    if (notCompared !== undefined) count(this.#notCompared, notCompared);
  }

  summary(): Omit<CrosscheckSummary, 'against'> {
    return {
      agreed: this.#agreed,
      unsupported: Object.fromEntries(this.#unsupported),
      notCompared: Object.fromEntries(this.#notCompared),
    };
  }
}

export async function crosscheck(plainKit: Kit, options: RunCrosscheckOptions): Promise<Report> {
  checkOptions(options, CROSSCHECK_SHAPES);
  const { against = {}, timeout, startTimeout, onTrace, seed = randomInt(2 ** 31) } = options;
  checkOptions(against, AGAINST_SHAPES, 'against.');
  const { driver, module, exec, functions } = options;
  if ([driver, module, exec, functions, ...Object.values(against)].every((choice) => choice === undefined))
    throw new InputError(
      'both sides would be the reference; name an implementation with --driver or --module',
    );
  const kit = await configureKit(plainKit, options.kitOptions);
  const rules = (await kit.crosscheck?.()) ?? {};
  const { onNotice = console.warn } = options;
  const broken: string[] = [];
  const { name, source } = await sourceOf(kit, rules, options, seed, ({ message }) => {
    broken.push(message);
    onNotice(`error: ${message}`);
  });

  const outcomes = new Outcomes();
  let other = { name: 'unknown', version: 'unknown' };
  const plan: Search = {
    command: 'crosscheck',
    suite: name,
    seed,
    runs: Infinity,
    source: {
      ...source,
      afterCase(result, campaign) {
        outcomes.add(result);
        return source.afterCase(result, campaign);
      },
    },
    sides: [
      implementationFactory(kit, options),
      implementationFactory(kit, { ...against, timeout, startTimeout, onTrace }),
    ],
    judgeOf(started) {
      other = started[1]?.description ?? other;
      return new Pair(kit, rules, started);
    },
    details: () => ({
      crosscheck: { against: { name: other.name, version: other.version }, ...outcomes.summary() },
    }),
  };
  const report = await search(kit, plan, options);
  if (broken.length === 0 || report.incomplete) return report;
  const message = `${plural(broken.length, 'file')} could not be read to the end:\n${broken.join('\n')}`;
  return { ...report, incomplete: { cause: 'driver', message, notRun: 0 } };
}
