// Most tests run a command in a child process, which vitest's coverage does not see. This adds what Node records there.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { mergeProcessCovs } from '@bcoe/v8-coverage';
import convert from 'ast-v8-to-istanbul';
import { parseAstAsync } from 'vite';

const PACKAGES = pathToFileURL(join(import.meta.dirname, '../../packages/')).href;

/** @typedef {import('@bcoe/v8-coverage').ProcessCov} ProcessCov */
/** @typedef {{merge(data: object): void, filter(keep: (file: string) => boolean): void}} CoverageMap */

/**
 * What one process ran of the built packages.
 * @param {string} file
 * @returns {ProcessCov}
 */
function readRecord(file) {
  try {
    /** @type {ProcessCov} */
    const { result } = JSON.parse(readFileSync(file, 'utf8'));
    return { result: result.filter(({ url }) => url.startsWith(PACKAGES) && url.includes('/dist/')) };
  } catch (error) {
    // A process that is killed while it writes leaves half a file.
    if (error instanceof SyntaxError) return { result: [] };
    throw error;
  }
}

/**
 * @param {CoverageMap} map
 * @param {string} folder
 */
async function addRecords(map, folder) {
  /** @type {ProcessCov} */
  let merged = { result: [] };
  for (const name of readdirSync(folder)) {
    merged = mergeProcessCovs([merged, readRecord(join(folder, name))]);
    rmSync(join(folder, name));
  }
  for (const coverage of merged.result) {
    const file = fileURLToPath(coverage.url);
    const code = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const encoded = /\/\/# sourceMappingURL=data:.*base64,(.*)\s*$/.exec(code)?.[1];
    if (!encoded) continue;
    const sourceMap = JSON.parse(Buffer.from(encoded, 'base64').toString());
    if (sourceMap.sources.length > 0)
      map.merge(await convert({ code, sourceMap, coverage, ast: parseAstAsync(code) }));
  }
  map.filter((file) => /packages[\\/][^\\/]+[\\/]src[\\/]/.test(file) && !file.includes('node_modules'));
}

/** @type {import('vitest/config').Plugin} */
export const childCoverage = {
  name: 'child-coverage',
  configureVitest({ vitest, project }) {
    if (!vitest.config.coverage.enabled) return;
    process.env.CONFORMKIT_SOURCE_MAPS = '1';
    const folder = mkdtempSync(join(tmpdir(), 'conformkit-coverage-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    project.provide('childCoverageFolder', folder);
    vitest.config.reporters.push({
      onCoverage: (map) => addRecords(/** @type {CoverageMap} */ (map), folder),
    });
  },
};
