import { readFileSync } from 'node:fs';
import type { Solution } from '../solution.js';

function linesOf(path: string): string[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** The reference solution to grep. */
export const solution = {
  grep({ pattern, flags, files }: { pattern: string; flags: string[]; files: string[] }) {
    const fold = (text: string) => (flags.includes('-i') ? text.toLowerCase() : text);
    const matches = (line: string) =>
      flags.includes('-x') ? fold(line) === fold(pattern) : fold(line).includes(fold(pattern));
    return files.flatMap((file) => {
      const found = [...linesOf(file).entries()].filter(([, line]) => matches(line) !== flags.includes('-v'));
      if (flags.includes('-l')) return found.length > 0 ? [file] : [];
      return found.map(
        ([at, line]) =>
          (files.length > 1 ? `${file}:` : '') + (flags.includes('-n') ? `${at + 1}:` : '') + line,
      );
    });
  },
} satisfies Solution;
