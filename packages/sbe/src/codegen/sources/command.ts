import { InputError } from '@conformkit/core';
import { Refusal } from '../refusal.js';
import { runTool } from '../run-tool.js';
import { shellWord } from '../shell-word.js';
import type { Source } from './source.js';

/** A placeholder, with the quotes that a user may have put around it. */
const PLACEHOLDER = /(["']?)\{(schema|out|package)\}\1/g;
const CANNOT_START = [126, 127];
const FIRST_SIGNAL = 129;
const LAST_SIGNAL = 159;

/** Any generator, by its command line. */
export function generatorCommand(command: string): Source {
  const missing = ['{schema}', '{out}'].find((placeholder) => !command.includes(placeholder));
  if (missing)
    throw new InputError(`--generator needs ${missing}, as in 'my-generator {schema} --out {out}'`);
  return {
    name: command,
    libraries: [],
    async codeFor({ schema, out, packageName }) {
      const values: Record<string, string> = { schema, out, package: packageName };
      const line = command.replace(PLACEHOLDER, (_all, _quote, name: string) =>
        shellWord(values[name] ?? ''),
      );
      const { code, stdout, stderr } = await runTool([line], { shell: true });
      if (code === 0) return out;
      const printed = `${stderr}${stdout}`.trim().slice(0, 2000);
      if (code !== null && CANNOT_START.includes(code))
        throw new InputError(`cannot run the generator: ${printed}`);
      if (code === null || (code >= FIRST_SIGNAL && code <= LAST_SIGNAL))
        throw new Refusal('crash', `a signal ended the generator: ${printed}`);
      throw new Refusal('error', `the generator refused the schema: ${printed || `exit code ${code}`}`);
    },
  };
}
