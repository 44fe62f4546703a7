import { basename, join, relative } from 'node:path';
import {
  type CommandCall,
  type CommandOutcome,
  FileSet,
  InputError,
  type OptionValues,
} from '@conformkit/core';
import { Codecs } from '../codegen/codecs.js';
import { Refusal } from '../codegen/refusal.js';
import { serve } from '../codegen/serve.js';
import { setupOf } from '../codegen/setup.js';
import { shellWord } from '../codegen/shell-word.js';
import { TRIAL } from '../codegen/trial.js';
import { inWorkspace } from '../codegen/workspace.js';
import { addSchema } from '../domain/schema-files.js';

const FLAGS = {
  schema: '--schema',
  code: '--code',
  language: '--language',
  generator: '--generator',
  sbeTool: '--sbe-tool',
  classpath: '--classpath',
};

/** The words that started this kit, so that a printed command works however the kit was installed. */
function kitCommand(): string {
  const [, script = '', first] = process.argv;
  const near = relative('.', script);
  const path = near.startsWith('..') ? script : near;
  const start =
    path === join('node_modules', '.bin', basename(script))
      ? `npx ${basename(script)}`
      : `node ${shellWord(path)}`;
  return first === 'sbe' ? `${start} sbe` : start;
}

function nextCommands(options: OptionValues): string[] {
  const kit = kitCommand();
  const given = Object.entries(FLAGS).filter(([name]) => options[name] !== undefined);
  const flags = given.map(([name, flag]) => `${flag} ${shellWord(String(options[name]))}`);
  const driver = `--driver ${shellWord(`${kit} serve ${flags.join(' ')}`)}`;
  if (options.schema === undefined) return [`${kit} run ${driver}`, `${kit} fuzz ${driver}`];
  return [`${kit} fuzz --schema ${shellWord(String(options.schema))} ${driver}`];
}

/** Builds the driver once, so that whatever is missing shows now, and prints how to use it. */
export async function driver({
  args: [schema, code],
  options,
  notice,
}: CommandCall): Promise<CommandOutcome> {
  const all = { ...options, schema, code };
  const setup = setupOf(all);
  if (schema !== undefined) addSchema(new FileSet(), schema, notice);
  const trial = schema ?? TRIAL;
  try {
    await inWorkspace((folder) => new Codecs(setup, folder).for(trial));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.reply === 'crash') return { output: `${trial}: ${error.message}\n`, faulty: true };
    throw new InputError(error.message, { file: trial });
  }
  const commands = nextCommands(all).map((command) => `  ${command}\n`);
  return {
    output: `The ${setup.language.name} code compiles with its glue. Test it with:\n\n${commands.join('')}`,
  };
}

export async function serveCodecs({ options }: CommandCall): Promise<CommandOutcome> {
  const setup = setupOf(options);
  try {
    await inWorkspace((folder) => serve(new Codecs(setup, folder), setup.source));
  } finally {
    process.stdin.destroy();
  }
  return { output: '' };
}
