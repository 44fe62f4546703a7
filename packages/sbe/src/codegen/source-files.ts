import { filesUnder } from '@conformkit/core';

/** The files with this extension under a folder, in order. Hidden folders are left out. */
export function sourceFiles(folder: string, extension: string): string[] {
  return [...filesUnder(folder)].filter((file) => file.endsWith(extension));
}
