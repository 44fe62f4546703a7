// Plants bugs, one and then five at a time, and counts the causes that `run` and `fuzz` report. A bug that a command
// does not catch is left out of its figures.
// Usage: causes.js [--command run|fuzz] [--every 1] [--from 0] [--fives 3] [--runs 500] [--seed 1] [--verbose] [KIT]...
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, SCRATCH } from './conformkit.js';
import { bugSetsOf } from './planted-bugs.js';

/** @import { Cause } from '../../packages/core/src/model/cause.js' */
/** @import { BugSet, Planted } from './planted-bugs.js' */

const { values, positionals } = parseArgs({
  options: {
    command: { type: 'string', multiple: true, default: ['run', 'fuzz'] },
    every: { type: 'string', default: '1' },
    from: { type: 'string', default: '0' },
    fives: { type: 'string', default: '3' },
    runs: { type: 'string', default: '500' },
    seed: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
  allowPositionals: true,
});
const KITS = ['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'];
const { runSuite, runFuzz } = await import(join(ROOT, 'packages/core/dist/index.js'));

/**
 * Lists what an implementation fails without any planted bug.
 * @param {{ name: string }} kit
 * @param {object} functions
 */
async function baselineOf(kit, functions) {
  const baseline = join(SCRATCH, `${kit.name}.json`);
  if (!existsSync(baseline))
    await runSuite(kit, { functions, baseline, updateBaseline: true, onNotice() {} });
  return baseline;
}

/**
 * @param {string} name
 * @param {string} command
 * @param {Planted} planted
 * @returns {Promise<Cause[]>}
 */
async function causesOf(name, command, planted) {
  const { kit } = await import(join(ROOT, 'packages', name, 'dist/kit.js'));
  const implementation = { functions: planted.functions, kitOptions: planted.kitOptions, onNotice() {} };
  if (command === 'run') {
    const baseline = planted.sound && (await baselineOf(kit, planted.sound));
    return (await runSuite(kit, { ...implementation, baseline })).causes;
  }
  const exercises = planted.kitOptions?.exercise ?? [];
  const generators = (await kit.generators()).map((/** @type {{ name: string }} */ { name }) => name);
  if (!exercises.every((exercise) => generators.includes(exercise))) return [];
  return (await runFuzz(kit, { ...implementation, seed: Number(values.seed), runs: Number(values.runs) }))
    .causes;
}

/**
 * Up to five bugs that can be planted together, from a place in the list on.
 * @param {BugSet} set
 * @param {string[]} names
 * @param {number} start
 */
async function fiveOf({ plant }, names, start) {
  const mixed = [0, 1, 2].flatMap((rest) => names.filter((_, index) => index % 3 === rest));
  /** @type {string[]} */
  const chosen = [];
  for (const name of [...mixed.slice(start), ...mixed.slice(0, start)]) {
    if (chosen.length < 5 && (await plant([...chosen, name]).catch(() => undefined))) chosen.push(name);
  }
  return chosen;
}

/**
 * @param {string} kit
 * @param {string} command
 */
async function measure(kit, command) {
  /** @type {number[]} */
  const singles = [];
  const fives = [];
  for (const set of await bugSetsOf(kit)) {
    /** @param {string[]} names */
    const count = async (names) => {
      const causes = await causesOf(kit, command, await set.plant(names));
      const isRight = names.length === 1 ? causes.length <= 1 : causes.length === names.length;
      if (values.verbose && !isRight) {
        console.log(`  ${names.join('; ')}`);
        for (const { title, count } of causes) console.log(`    ${count} × ${title}`);
      }
      return causes.length;
    };
    const caught = [];
    for (const name of set.names.filter((_, index) => index % Number(values.every) === Number(values.from))) {
      const causes = await count([name]);
      if (causes === 0) continue;
      caught.push(name);
      singles.push(causes);
    }
    for (let round = 0; round < Number(values.fives) && 4 * round < caught.length; round++) {
      const five = await fiveOf(set, caught, 4 * round);
      if (five.length === 5) fives.push(await count(five));
    }
  }
  const one = singles.filter((causes) => causes === 1).length;
  console.log(
    `${kit} ${command}: one cause for ${one} of ${singles.length} bugs, at most ${Math.max(0, ...singles)}; five bugs give ${fives.join(', ')}`,
  );
}

for (const kit of positionals.length > 0 ? positionals : KITS)
  for (const command of values.command) await measure(kit, command);
