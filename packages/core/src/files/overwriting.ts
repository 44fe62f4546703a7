// What keeps a command from writing over a user's work.
import { statSync } from 'node:fs';
import { InputError } from '../errors.js';

/** The same for every path to one regular file. Devices, pipes and what is not there have none. */
export function fileIdentity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The file that this process means to replace with its output, and whether it has turned out to be an input. */
let output: { identity: string; isInput: boolean } | undefined;

/** From now on, reading this file makes it an input, and writing it is then refused. */
export function guardOutput(file: string): void {
  const identity = fileIdentity(file);
  output = identity === undefined ? undefined : { identity, isInput: false };
}

/** Notes that a file was read, or takes that back for one that was only looked at and left out. */
export function noteInput(file: string, isInput = true): void {
  if (output && fileIdentity(file) === output.identity) output.isInput = isInput;
}

export function overwritesInputError(file: string): InputError {
  return new InputError('--out would overwrite a file that is being read; give another name', { file });
}

export function checkNotInput(file: string): void {
  if (output?.isInput && fileIdentity(file) === output.identity) throw overwritesInputError(file);
}

/** Throws an `InputError` that names these files, if there are any. Call it before the first write. */
export function refuseToOverwrite(files: readonly string[], reason: string, advice: string): void {
  const [file] = files;
  if (file === undefined) return;
  if (files.length === 1) throw new InputError(`it ${reason}, so nothing was written; ${advice}`, { file });
  const list = files.map((name) => `  ${name}\n`).join('');
  throw new InputError(
    `each of these files ${reason}:\n${list}Nothing was written, because of these ${files.length} files; ${advice}`,
  );
}
