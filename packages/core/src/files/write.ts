import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import { checkNotInput } from './overwriting.js';
import { onFile } from './system-error.js';

/** Makes the folder for a file and checks that it can be written, so that a long run does not end in vain. */
export function prepareToWrite(file: string): void {
  checkNotInput(file);
  onFile(file, 'write', () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new InputError('cannot write: it is a folder, not a file', { file });
    if (!existing) mkdirSync(dirname(file), { recursive: true });
    accessSync(existing ? file : dirname(file), constants.W_OK);
  });
}

/** Writes a file so that it is never seen, or left, half written. Throws `InputError`. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  prepareToWrite(file);
  onFile(file, 'write', () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe is written to, not replaced.
    if (existing && !existing.isFile()) return writeFileSync(file, content);
    const target = existsSync(file) ? realpathSync(file) : file;
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    try {
      writeFileSync(draft, content, { mode: existing?.mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
