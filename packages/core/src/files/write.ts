import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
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

function draftFor(file: string): { target: string; draft: string } {
  const target = existsSync(file) ? realpathSync(file) : file;
  return { target, draft: join(dirname(target), `.${basename(target)}.${process.pid}.tmp`) };
}

/** Writes a file so that it is never seen, or left, half written. Throws `InputError`. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  prepareToWrite(file);
  onFile(file, 'write', () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe is written to, not replaced.
    if (existing && !existing.isFile()) return writeFileSync(file, content);
    const { target, draft } = draftFor(file);
    try {
      writeFileSync(draft, content, { mode: existing?.mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** The same for text of any length, which comes in pieces. */
export async function writePiecesAtomically(file: string, pieces: AsyncIterable<string>): Promise<void> {
  prepareToWrite(file);
  const writing = <T>(operation: () => T): T => onFile(file, 'write', operation);
  const existing = statSync(file, { throwIfNoEntry: false });
  const paths = existing && !existing.isFile() ? undefined : draftFor(file);
  const descriptor = writing(() => openSync(paths?.draft ?? file, 'w', existing?.mode));
  const discard = (): void => paths && rmSync(paths.draft, { force: true });
  process.once('exit', discard);
  try {
    try {
      for await (const piece of pieces) writing(() => writeFileSync(descriptor, piece));
      if (paths) writing(() => fsyncSync(descriptor));
    } finally {
      closeSync(descriptor);
    }
    // Making the pieces may have read the file.
    checkNotInput(file);
    if (paths) writing(() => renameSync(paths.draft, paths.target));
  } finally {
    discard();
    process.off('exit', discard);
  }
}
