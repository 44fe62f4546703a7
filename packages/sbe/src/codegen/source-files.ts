import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The files with this extension under a folder, in order. Hidden folders are left out. */
export function sourceFiles(folder: string, extension: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : sourceFiles(path, extension);
      return entry.name.endsWith(extension) ? [path] : [];
    })
    .sort();
}
