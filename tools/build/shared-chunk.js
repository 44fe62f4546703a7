// esbuild makes a chunk for each set of entries that share some code, which soon gives a dozen small files.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/**
 * A plugin that puts all the code of some entries into one chunk, by making every entry import them.
 * @param {string[]} shared
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<import('esbuild').Plugin>}
 */
export async function sharedChunk(shared, options) {
  // The target of an import() is an entry too, and only a trial build finds those.
  const { metafile } = await build({ ...options, write: false, metafile: true });
  const entries = Object.values(metafile.outputs).flatMap(({ entryPoint }) =>
    entryPoint ? [resolve(entryPoint)] : [],
  );
  const imports = shared.map((entry) => `\nimport ${JSON.stringify(resolve(entry))};`).join('');
  return {
    name: 'shared-chunk',
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) =>
        entries.includes(path) ? { contents: readFileSync(path, 'utf8') + imports, loader: 'ts' } : undefined,
      );
    },
  };
}
