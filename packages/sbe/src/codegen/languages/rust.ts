import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@conformkit/core';
import type { BuildFailure, Language, Unit } from '../language.js';
import { runTool } from '../run-tool.js';
import { sourceFiles } from '../source-files.js';
import { glueOf, mainOf, RUNTIME_FILES } from './rust-glue.js';
import { moduleName } from './rust-names.js';

/** As `cargo build` does, this leaves assertions and overflow checks on. */
const RUSTC = [
  'rustc',
  '--edition=2021',
  '-Copt-level=0',
  '-Cdebuginfo=0',
  '-Awarnings',
  '--error-format=short',
];

/** The `lib.rs` of the crate that has the schema's messages. Among several, the one named after its package. */
function crateRoot({ code, outline }: Unit): string {
  const roots = sourceFiles(resolve(code), '.rs').filter((file) => basename(file) === 'lib.rs');
  const modules = outline.messages.map(({ name }) => `pub mod ${moduleName(name)};`);
  const generated = roots.filter((file) => readFileSync(file, 'utf8').includes('pub struct ReadBuf'));
  const fitting = generated.filter((file) => {
    const text = readFileSync(file, 'utf8');
    return modules.every((module) => text.includes(module));
  });
  const candidates = fitting.length > 0 ? fitting : generated;
  const crate = outline.package.replace(/[\s.-]/g, '_').toLowerCase();
  const root = candidates.find((file) => basename(dirname(dirname(file))) === crate) ?? candidates[0];
  if (root === undefined) throw new InputError(`${code} has no src/lib.rs that sbe-tool generated`);
  return root;
}

/** Moves the first place to a line of its own. Failures are told apart by their first line, and file names vary. */
const errorFirst = (text: string): string => text.replace(/^(\S+\.rs:\d+:\d+): (.*)/, '$2\nin $1');

/** Compiles each generated crate alone and unchanged, so that its errors are its own. */
async function compileCrates(units: readonly Unit[], folder: string, failures: Map<number, BuildFailure>) {
  const waiting = [...units];
  async function work(): Promise<void> {
    for (let unit = waiting.shift(); unit; unit = waiting.shift()) {
      const root = crateRoot(unit);
      const { code, stderr } = await runTool(
        [...RUSTC, '--crate-type=rlib', `--crate-name=code${unit.index}`, root],
        { cwd: folder },
      );
      if (code === 0) continue;
      const text = stderr.replaceAll(join(dirname(root), '/'), '').trim();
      // Without an error in a source file, it is the compiler that failed.
      if (!/\.rs:\d+:\d+: error/.test(text)) throw new InputError(`rustc failed: ${text}`);
      failures.set(unit.index, { side: 'generated', text: errorFirst(text) });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** Links the units into one program. Those whose glue does not compile are left out. */
async function link(units: readonly Unit[], folder: string, failures: Map<number, BuildFailure>) {
  const sound = units.filter(({ index }) => !failures.has(index));
  if (sound.length === 0) return;
  for (const unit of sound) writeFileSync(join(folder, `glue${unit.index}.rs`), glueOf(unit));
  writeFileSync(join(folder, 'main.rs'), mainOf(sound));
  const crates = sound.map(({ index }) => `--extern=code${index}=libcode${index}.rlib`);
  const { code, stderr } = await runTool([...RUSTC, ...crates, 'main.rs'], { cwd: folder });
  if (code === 0) return;
  for (const { index } of sound) {
    const errors = stderr.split('\n').filter((line) => line.startsWith(`glue${index}.rs:`));
    if (errors.length > 0) failures.set(index, { side: 'glue', text: errors.join('\n') });
  }
  if (!sound.some(({ index }) => failures.has(index))) throw new InputError(`rustc failed: ${stderr.trim()}`);
  await link(sound, folder, failures);
}

export const rust: Language = {
  name: 'rust',
  extension: '.rs',
  sbeToolProperties: () => ({ 'sbe.target.language': 'Rust' }),
  async build(units, options) {
    const folder = resolve(options.folder);
    const failures = new Map<number, BuildFailure>();
    for (const file of RUNTIME_FILES) copyFileSync(file, join(folder, basename(file)));
    await compileCrates(units, folder, failures);
    await link(units, folder, failures);
    return { command: [join(folder, 'main')], failures };
  },
};
