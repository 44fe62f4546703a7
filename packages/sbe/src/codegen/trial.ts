import { InputError } from '@conformkit/core';
import type { Language } from './language.js';
import { Refusal } from './refusal.js';
import { sourceFiles } from './source-files.js';
import type { Source } from './sources/source.js';
import { Templates } from './templates.js';

/** The path of a schema that every generator must take. */
export const TRIAL = new Templates('sbe-tool').path('trial.xml');

/** Throws `InputError` unless a generator writes code for the plainest of schemas, into the empty folder `out`. */
export async function tryGenerator(source: Source, { extension }: Language, out: string): Promise<void> {
  let problem = `the generator wrote no ${extension} file`;
  try {
    const code = await source.codeFor({ schema: TRIAL, key: TRIAL, out, packageName: 'trial' });
    if (sourceFiles(code, extension).length > 0) return;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    problem = error.message;
  }
  throw new InputError(`even on a schema of one field, ${problem}`);
}
