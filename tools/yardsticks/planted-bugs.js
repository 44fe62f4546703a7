// The planted bugs that run in this process, alone or several at once: those of the kits' tests, and those of history/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './conformkit.js';
import { referenceWith } from './plant.js';

/** @import { Edit } from './plant.js' */

/**
 * `sound` is the same implementation without the bugs, where that too fails some cases.
 * @typedef {{ functions: object, sound?: object, kitOptions?: Record<string, string[]> }} Planted
 */

/**
 * @typedef {object} BugSet
 * @property {string[]} names
 * @property {(names: string[]) => Promise<Planted>} plant Rejects if two of the bugs change the same code.
 */

/** @param {string} file */
const load = (file) => import(join(ROOT, 'packages', file));

/**
 * @param {string} kit
 * @returns {Promise<BugSet>}
 */
async function ofHistory(kit) {
  const folder = join(import.meta.dirname, 'history', kit);
  /** @type {Map<string, { edits: Edit[], exercise?: string }>} */
  const known = new Map();
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (!/^batch-\d+\.js$/.test(file)) continue;
    for (const { summary, pair, scope } of (await import(join(folder, file))).bugs) {
      // A hang in this process would never end.
      if (pair.edits && !/\bhang|forever|never ends|endless/i.test(summary))
        known.set(summary, {
          edits: pair.edits,
          exercise: scope?.[0] === '--exercise' ? scope[1] : undefined,
        });
    }
  }
  return {
    names: [...known.keys()],
    async plant(names) {
      const bugs = names.flatMap((name) => known.get(name) ?? []);
      const [, file = ''] = await referenceWith(
        kit,
        bugs.flatMap(({ edits }) => edits),
      );
      const exercise = [...new Set(bugs.flatMap((bug) => bug.exercise ?? []))];
      return { functions: (await import(file)).default, kitOptions: exercise[0] ? { exercise } : undefined };
    },
  };
}

/** @returns {Promise<BugSet>} */
async function ofPurlTests() {
  const resolveDir = join(ROOT, 'packages/purl/test/fixtures');
  await build({
    stdin: { contents: "export * from './bugs.ts'; export * from './planted.ts';", resolveDir },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outfile: join(ROOT, 'packages/purl/.reports/planted-steps.mjs'),
  });
  const { REPORTED, FURTHER, planted } = await load('purl/.reports/planted-steps.mjs');
  const known = { ...REPORTED, ...FURTHER };
  return {
    names: Object.keys(known),
    async plant(names) {
      const steps = names.flatMap((name) => Object.entries(known[name]));
      if (new Map(steps).size < steps.length) throw new Error('two bugs replace the same step');
      const [functions, sound] = [Object.fromEntries(steps), {}].map((bug) => ({
        ...planted(bug),
        isRejection: () => true,
      }));
      return { functions, sound };
    },
  };
}

/** @returns {Promise<BugSet>} */
async function ofCacheDigestTests() {
  const functions = { ...(await load('cache-digest/test/fixtures/planted.js')) };
  const source = readFileSync(join(ROOT, 'packages/cache-digest/test/fixtures/planted.js'), 'utf8');
  return {
    names: [...new Set(source.match(/(?<=bug\(')[^']+/g))],
    async plant(names) {
      process.env.PLANTED_BUGS = names.join();
      return { functions };
    },
  };
}

/**
 * @param {string} kit
 * @returns {Promise<BugSet[]>}
 */
export async function bugSetsOf(kit) {
  if (kit === 'cache-digest') return [await ofCacheDigestTests()];
  return [...(kit === 'purl' ? [await ofPurlTests()] : []), await ofHistory(kit)];
}
