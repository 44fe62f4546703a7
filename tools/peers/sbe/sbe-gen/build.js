// Compiles the generated code of many schemas, and their glue, into one program.
import { readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { glueOf, mainOf } from './glue.js';
import { kit } from './kit.js';

/** @import { BuildFailure, Language, Unit } from './kit.js' */

export const INSTALLED = join(import.meta.dirname, '../../.installed/sbe-gen');
const LIBRARIES = join(INSTALLED, 'debug/deps');

/**
 * @param {string[]} args
 * @param {string} cwd
 */
function rustc(args, cwd) {
  const zerocopy = readdirSync(LIBRARIES).find((file) => /^libzerocopy-.*\.rlib$/.test(file));
  const options = ['--edition=2021', '-Copt-level=0', '-Cdebuginfo=0', '-Awarnings', '--error-format=short'];
  const libraries = [`-Ldependency=${LIBRARIES}`, `--extern=zerocopy=${LIBRARIES}/${zerocopy}`];
  return kit.runTool(['rustc', ...options, ...libraries, ...args], { cwd });
}

/**
 * Compiles each schema's code alone and unchanged, so that its errors are its own.
 * @param {readonly Unit[]} units
 * @param {string} folder
 * @param {Map<number, BuildFailure>} failures
 */
async function compileCrates(units, folder, failures) {
  const waiting = [...units];
  async function work() {
    for (let unit = waiting.shift(); unit; unit = waiting.shift()) {
      const crate = ['--crate-type=rlib', `--crate-name=code${unit.index}`, `--out-dir=${folder}`];
      const { code, stderr } = await rustc([...crate, 'mod.rs'], unit.code);
      if (code === 0) continue;
      if (!/\.rs:\d+:\d+: error/.test(stderr)) throw new Error(`rustc failed: ${stderr}`);
      failures.set(unit.index, { side: 'generated', text: stderr });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/**
 * Those units whose glue does not compile are left out.
 * @param {readonly Unit[]} units
 * @param {string} folder
 * @param {Map<number, BuildFailure>} failures
 */
async function link(units, folder, failures) {
  const sound = units.filter(({ index }) => !failures.has(index));
  if (sound.length === 0) return;
  for (const unit of sound) writeFileSync(join(folder, `glue${unit.index}.rs`), glueOf(unit));
  writeFileSync(join(folder, 'main.rs'), mainOf(sound));
  const crates = sound.map(({ index }) => `--extern=code${index}=libcode${index}.rlib`);
  const runtime = `--extern=runtime=${INSTALLED}/debug/libruntime.rlib`;
  const { code, stderr } = await rustc([runtime, ...crates, 'main.rs'], folder);
  if (code === 0) return;
  for (const { index } of sound) {
    const errors = stderr.split('\n').filter((line) => line.startsWith(`glue${index}.rs:`));
    if (errors.length > 0) failures.set(index, { side: 'glue', text: errors.join('\n') });
  }
  if (!sound.some(({ index }) => failures.has(index))) throw new Error(`rustc failed: ${stderr}`);
  await link(sound, folder, failures);
}

/** @type {Language} */
export const language = {
  name: 'rust',
  extension: '.rs',
  sbeToolProperties: () => ({}),
  async build(units, { folder }) {
    /** @type {Map<number, BuildFailure>} */
    const failures = new Map();
    await compileCrates(units, folder, failures);
    await link(units, folder, failures);
    return { command: [join(folder, 'main')], failures };
  },
};
