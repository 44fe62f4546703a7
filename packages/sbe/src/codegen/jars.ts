import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { InputError, isFolder } from '@conformkit/core';

/** The entries of a class path. A folder stands for itself and the jars in it. */
export function jarsIn(classPath: string): string[] {
  return classPath
    .split(delimiter)
    .filter(Boolean)
    .flatMap((entry) => {
      const path = resolve(entry.replace(/\*$/, ''));
      if (!existsSync(path)) throw new InputError('there is no such file or folder', { file: entry });
      if (!isFolder(path)) return [path];
      const jars = readdirSync(path).filter((name) => name.endsWith('.jar'));
      return [path, ...jars.map((name) => join(path, name))];
    });
}
