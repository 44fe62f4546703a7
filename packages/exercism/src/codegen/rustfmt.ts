import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { InputError } from '@conformkit/core';
import type { Rendered } from './render.js';

/** The nearest configuration file at or above a folder. */
function configFor(folder: string): string | undefined {
  const found = ['.rustfmt.toml', 'rustfmt.toml'].map((name) => join(folder, name)).find(existsSync);
  if (found !== undefined || dirname(folder) === folder) return found;
  return configFor(dirname(folder));
}

/** Formats copies of the files with the toolchain's rustfmt. Returns `undefined` if there is none. */
export function rustfmt(files: readonly Rendered[]): string[] | undefined {
  // Rustup puts a rustfmt on the PATH even when the component is missing.
  if (spawnSync('rustfmt', ['--version']).status !== 0) return undefined;
  const scratch = mkdtempSync(join(tmpdir(), 'conformkit-rustfmt-'));
  try {
    const byConfig = new Map<string | undefined, string[]>();
    const copies = files.map(({ file, text }) => {
      const path = resolve(file);
      // The copies keep their places, so that a `mod` declaration finds its file.
      const copy = join(scratch, path.slice(parse(path).root.length));
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, text);
      const config = configFor(dirname(path));
      byConfig.set(config, [...(byConfig.get(config) ?? []), copy]);
      return copy;
    });
    for (const [config, paths] of byConfig) {
      const options = ['--edition', '2024', ...(config === undefined ? [] : ['--config-path', config])];
      const { status, stderr, error } = spawnSync('rustfmt', [...options, ...paths], { encoding: 'utf8' });
      if (status === 0) continue;
      const cause = (stderr || String(error)).replaceAll(scratch, '').split('\n', 12).join('\n');
      throw new InputError(`rustfmt failed; check the templates and settings:\n${cause}`);
    }
    return copies.map((copy) => readFileSync(copy, 'utf8'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
