// Copies the repository, and versions and publishes the copy.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.js';

const CHANGESET = 'node_modules/.bin/changeset';

/**
 * Makes `copy` a git repository of one commit, which holds the files of `root` as they are now.
 * @param {string} root
 * @param {string} copy
 */
export async function copyRepository(root, copy) {
  const listing = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listing.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(copy, file), { recursive: true, verbatimSymlinks: true });
  }
  await run(copy, ['git', 'init', '--initial-branch=main']);
  await run(copy, ['git', 'add', '.']);
  const author = ['-c', 'user.name=conformkit', '-c', 'user.email=conformkit@example.com'];
  await run(copy, ['git', ...author, '-c', 'commit.gpgsign=false', 'commit', '--quiet', '-m', 'Copy']);
}

/**
 * The manifest of each package that is published, with its `folder`.
 * @param {string} root
 * @returns {(import('../manifest.js').Manifest & { folder: string })[]}
 */
export function packagesOf(root) {
  return ['packages', 'suites']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder }))
    .filter((manifest) => !manifest.private);
}

/**
 * Runs `changeset version` on what is pending, and again when nothing is.
 * @param {string} root
 */
export async function version(root) {
  const pending = () =>
    readdirSync(join(root, '.changeset')).filter((name) => name.endsWith('.md') && name !== 'README.md');
  const versions = () => packagesOf(root).map((manifest) => manifest.version);
  await run(root, [CHANGESET, 'version']);
  assert.deepEqual(pending(), [], 'changesets are left');
  const released = versions();
  assert.ok(!released.includes('0.0.0'), 'a package has neither a version nor a changeset');
  await run(root, [CHANGESET, 'version']);
  assert.deepEqual(versions(), released, 'versions changed without a changeset');
}

/**
 * Runs `changeset publish`, once it is certain that every package would go to the registry of `env`.
 * @param {string} root
 * @param {NodeJS.ProcessEnv & { npm_config_registry: string }} env
 */
export async function publish(root, env) {
  const url = env.npm_config_registry;
  assert.equal(new URL(url).hostname, '127.0.0.1');
  const packages = packagesOf(root);
  for (const { name, publishConfig } of packages) {
    assert.equal(publishConfig, undefined, `the publishConfig of ${name} could send it elsewhere`);
  }
  for (const folder of [root, ...packages.map((manifest) => manifest.folder)]) {
    assert.ok(!existsSync(join(folder, '.npmrc')), `${folder}/.npmrc could send a package elsewhere`);
  }
  for (const manager of ['npm', 'pnpm']) {
    for (const key of ['registry', '@conformkit:registry']) {
      assert.equal((await run(root, [manager, 'config', 'get', key], env)).trim(), url);
    }
  }
  await run(root, [CHANGESET, 'publish', '--no-git-tag'], env);
  for (const { name, version } of packages) {
    const response = await fetch(url + name);
    const { versions } = /** @type {{ versions?: Record<string, object> }} */ (await response.json());
    assert.ok(versions?.[version], `${name}@${version} is not in the registry`);
  }
}
