import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@conformkit/core';
import type { Build, BuildFailure, BuildOptions, Language, Unit } from '../language.js';
import { runTool } from '../run-tool.js';
import { Templates } from '../templates.js';
import { constantsIn, exported, goPackageOf, missingMember } from './go-package.js';

const templates = new Templates('go', { exported });

const FIXED_FILES = ['go.mod', 'main.go', 'generated.go', 'encode.go', 'decode.go'];

/** The module stands alone, whatever the user's own projects need. */
const ENVIRONMENT = { GO111MODULE: 'on', GOWORK: 'off', GOFLAGS: '-buildvcs=false', GOPROXY: 'off' };

/** Optimising and debug information would only slow the build. */
const FLAGS = ['-gcflags=glue/...=-N -l -dwarf=false', '-ldflags=-s -w'];

const tableOf = (folder: string, index: number): string => join(folder, `schema${index}.go`);

/** Copies a unit's package into the module, and writes the table of names that the glue reads. */
function addUnit(folder: string, { index, outline }: Unit, files: ReadonlyMap<string, string>): void {
  mkdirSync(join(folder, `s${index}`));
  for (const [name, text] of files) writeFileSync(join(folder, `s${index}`, name), text);
  const data = { index, messages: outline.messages, constants: constantsIn(files) };
  writeFileSync(tableOf(folder, index), templates.render('schema.go.liquid', data));
}

/** The first error of each unit. Go compiles a table only after its package, so no error is due to the other side. */
function failuresIn(printed: string): Map<number, BuildFailure> {
  const failures = new Map<number, BuildFailure>();
  const errors = printed.matchAll(/^(?:\.[\\/])?(?:s(\d+)[\\/](.+\.go:\d+.*)|schema(\d+)\.go:[\d:]+ (.*))/gm);
  for (const [, inPackage, packageError = '', inTable, tableError = ''] of errors) {
    const index = Number(inPackage ?? inTable);
    if (failures.has(index)) continue;
    if (inPackage === undefined) failures.set(index, { side: 'glue', text: tableError });
    else failures.set(index, { side: 'generated', text: packageError });
  }
  return failures;
}

async function build(units: readonly Unit[], { folder }: BuildOptions): Promise<Build> {
  const failures = new Map<number, BuildFailure>();
  const misfits = new Map<number, BuildFailure>();
  for (const file of FIXED_FILES) copyFileSync(templates.path(file), join(folder, file));
  for (const unit of units) {
    const generated = goPackageOf(unit);
    if (!generated.found) {
      failures.set(unit.index, { side: 'glue', text: generated.problem });
      continue;
    }
    addUnit(folder, unit, generated.files);
    const missing = missingMember(unit.outline, generated.files);
    if (missing) misfits.set(unit.index, { side: 'glue', text: `no struct has the member ${missing}` });
  }

  const program = join(folder, process.platform === 'win32' ? 'glue.exe' : 'glue');
  while (failures.size < units.length) {
    const command = ['go', 'build', ...FLAGS, '-o', program, '.'];
    const { code, stderr } = await runTool(command, { cwd: folder, env: ENVIRONMENT });
    if (code === 0) break;
    const fresh = [...failuresIn(stderr)].filter(([index]) => !failures.has(index));
    if (fresh.length === 0) throw new InputError(`go build failed; it needs Go 1.18 or later:\n${stderr}`);
    for (const [index, failure] of fresh) {
      failures.set(index, failure);
      rmSync(tableOf(folder, index));
    }
  }
  // Code that does not compile is a finding, whatever else it lacks.
  return { command: [program], failures: new Map([...misfits, ...failures]) };
}

/** The structs that sbe-tool generates for Go by default. */
export const go: Language = {
  name: 'go',
  extension: '.go',
  sbeToolProperties: (packageName) => ({
    'sbe.target.language': 'golang',
    'sbe.target.namespace': packageName,
  }),
  build,
};
