import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, refuseToOverwrite } from '@conformkit/core';
import { bytesOfText, staysInside, writeAtomically } from '@conformkit/core/internal';

/** Writes files into a folder. Without `force`, nothing is written if an existing file would change. */
export function writeNewFiles(
  folder: string,
  files: ReadonlyMap<string, string>,
  { force = false, advice = '' },
): void {
  const contents = [...files].map(([name, text]) => {
    if (!staysInside(name))
      throw new InputError(`the file name ${JSON.stringify(name)} would lead out of ${folder}`);
    return { file: join(folder, name), bytes: bytesOfText(text) };
  });
  const taken = contents
    .filter(
      ({ file, bytes }) => existsSync(file) && !(statSync(file).isFile() && readFileSync(file).equals(bytes)),
    )
    .map(({ file }) => file);
  if (!force) refuseToOverwrite(taken, 'exists already', advice);
  for (const { file, bytes } of contents) writeAtomically(file, bytes);
}
