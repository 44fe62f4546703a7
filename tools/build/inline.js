import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';

/**
 * A plugin that bundles the named packages, and writes their licences beside the bundle. All others stay outside.
 * @param {string[]} names
 * @returns {import('esbuild').Plugin}
 */
export function inlinePackages(names) {
  return {
    name: 'inline-packages',
    setup({ onResolve, onLoad, onEnd }) {
      onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
        kind === 'entry-point' || names.includes(path) ? undefined : { external: true },
      );
      // Most of such a package is comments, which Node would scan at every start.
      onLoad({ filter: /node_modules.*\.js$/, namespace: 'file' }, async ({ path }) => ({
        contents: (await transform(readFileSync(path, 'utf8'), { minify: true })).code,
      }));
      onEnd(({ errors }) => {
        if (names.length > 0 && errors.length === 0)
          writeFileSync('dist/THIRD-PARTY-LICENSES.txt', names.map(licenceOf).join('\n'));
      });
    },
  };
}

/** @param {string} name */
function licenceOf(name) {
  const folder = join('node_modules', name);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8')}`;
}
