// Reproduces publicly reported bugs, and counts those that our suites and generated cases catch.
// Usage: history.js [--checkout DIR] [--batch N] [--count 2000] [--seed 1] [--only TEXT] [--reproduce] [KIT]...
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { conformkit, ROOT, reportOf, SCRATCH } from './conformkit.js';

/** @import { Result } from '../../packages/core/src/model/report.js' */
/** @import { Pair } from './plant.js' */

/**
 * Each file history/KIT/batch-N.js exports an array of these as `bugs`.
 * @typedef {object} Bug
 * @property {string} report Where it was reported, as `owner/repository#number`.
 * @property {string} summary
 * @property {() => Promise<Pair>} pair
 * @property {Pick<Result, 'op' | 'input' | 'expected' | 'rejects' | 'files'>} witness A case that only the sound one passes.
 * @property {(result: Result) => boolean} [shows] Picks out this bug's failures, if two releases differ in other ways too.
 * @property {string[]} [scope] Options that a user of this implementation would give, such as `--exercise leap`.
 */

const { values, positionals } = parseArgs({
  options: {
    checkout: { type: 'string', default: ROOT },
    batch: { type: 'string' },
    count: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    reproduce: { type: 'boolean' },
  },
  allowPositionals: true,
});
const checkout = resolve(values.checkout);

/** @type {Map<string, { passed: Set<string>, failures: Result[] }>} */
const outcomes = new Map();

/**
 * Runs each command once, since many bugs share a release.
 * @param {string[]} args
 * @param {string} from The checkout whose command is run.
 */
function outcomeOf(args, from) {
  const key = JSON.stringify(args);
  const known = outcomes.get(key);
  if (known) return known;
  const { results } = reportOf(args, from);
  const outcome = {
    passed: new Set(results.flatMap(({ id, status }) => (status === 'pass' ? id : []))),
    failures: results.filter(({ status }) => status === 'fail' || status === 'error'),
  };
  outcomes.set(key, outcome);
  return outcome;
}

/**
 * Whether a case shows the bug and passes without it. A warning does not count.
 * @param {string[]} run
 * @param {Bug} bug
 * @param {Pair} pair
 * @param {string} from The checkout whose command is run.
 */
function isCaught(run, { shows }, { broken, sound }, from) {
  const { passed, failures } = outcomeOf([...run, ...sound], from);
  const isFirstEnough = failures.length === 0 && !shows;
  return outcomeOf([...run, ...broken, ...(isFirstEnough ? ['--fail-fast'] : [])], from).failures.some(
    (result) => passed.has(result.id) && (shows?.(result) ?? true),
  );
}

let witnesses = 0;

/**
 * @param {string} kit
 * @param {Bug} bug
 */
function witnessSuite(kit, { witness, summary }) {
  const file = join(SCRATCH, `witness-${witnesses++}.json`);
  const cases = [{ id: 'witness', description: summary, ...witness }];
  writeFileSync(file, JSON.stringify({ formatVersion: 1, kit, cases }));
  return file;
}

/**
 * @param {string} kit
 * @param {string[]} scope
 */
function generatedSuite(kit, scope) {
  const folder = join(SCRATCH, [kit, ...scope].join('-'));
  const options = ['--count', values.count, '--seed', values.seed, '--out', folder];
  if (!existsSync(folder)) conformkit([kit, 'generate', ...scope, ...options], checkout);
  return folder;
}

/**
 * @param {string} kit
 * @param {Bug} bug
 */
async function measure(kit, bug) {
  const pair = await bug.pair();
  const { scope = [] } = bug;
  /**
   * @param {string[]} options
   * @param {string} from
   */
  const catches = (options, from = checkout) => isCaught([kit, 'run', ...options], bug, pair, from);
  if (!catches(['--suite', witnessSuite(kit, bug)], ROOT)) throw new Error(`${bug.report} is not reproduced`);
  if (values.reproduce) return { suite: false, generated: false };
  return { suite: catches(scope), generated: catches(['--suite', generatedSuite(kit, scope)]) };
}

const folder = join(import.meta.dirname, 'history');
for (const kit of positionals.length > 0 ? positionals : readdirSync(folder)) {
  for (const file of readdirSync(join(folder, kit))) {
    const [, batch] = /^batch-(\d+)\.js$/.exec(file) ?? [];
    if (batch === undefined || (values.batch ?? batch) !== batch) continue;
    /** @type {{ bugs: Bug[] }} */
    const { bugs } = await import(`./history/${kit}/${file}`);
    const chosen = bugs.filter(({ report }) => report.includes(values.only));
    const total = { suite: 0, generated: 0, either: 0 };
    for (const bug of chosen) {
      const { suite, generated } = await measure(kit, bug);
      total.suite += Number(suite);
      total.generated += Number(generated);
      total.either += Number(suite || generated);
      const marks = `${suite ? 'suite' : '-    '} ${generated ? 'generated' : '-        '}`;
      console.log(`  ${values.reproduce ? 'reproduced' : marks}  ${bug.report}: ${bug.summary}`);
    }
    if (values.reproduce) continue;
    console.log(
      `${kit}, batch ${batch}: of ${chosen.length}, own suite ${total.suite}, generated cases ${total.generated}, either ${total.either}`,
    );
  }
}
