// Proves, on a copy of the repository, that the packages can be published, installed and used. It downloads
// tools and dependencies, and publishes only to a registry of its own on loopback.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkManual } from '../manual/check.js';
import { install, KITS, useEveryKit, useKitAlone, useVitest } from './install/consumers.js';
import { endAll, run } from './install/processes.js';
import { publishingEnvironment, startRegistry } from './install/registry.js';
import { copyRepository, packagesOf, publish, version } from './install/repository.js';

const TOOLS = ['verdaccio@6.8.0', 'publint@0.3.25', '@arethetypeswrong/cli@0.18.5'];
const root = join(import.meta.dirname, '../..');
const { packageManager, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const temp = realpathSync(mkdtempSync(join(tmpdir(), 'conformkit-install-')));
const copy = join(temp, 'repository');

process.on('exit', () => {
  endAll();
  rmSync(temp, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

/**
 * Runs one check, prints its result, and returns whether it passed.
 * @param {string} title
 * @param {() => Promise<unknown>} body
 */
async function check(title, body) {
  try {
    await body();
    console.log(`ok    ${title}`);
    return true;
  } catch (error) {
    console.log(`FAIL  ${title}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return false;
  }
}

async function checkGitInstall() {
  await check('npm install git+file: the conformkit command runs every kit', async () => {
    const project = await install(temp, 'npm', [`git+${pathToFileURL(copy)}`]);
    await useEveryKit(project);
    const scope = join(project, 'node_modules/conformkit-monorepo/standalone/node_modules/@conformkit');
    for (const kit of KITS) checkManual(join(scope, kit), kit, KITS);
  });
}

/**
 * @param {'npm' | 'pnpm'} manager
 * @param {string} registry
 */
async function checkKits(manager, registry) {
  for (const kit of KITS) {
    await check(`${manager}: ${kit} alone runs, imports with types and brings no other kit`, async () => {
      await useKitAlone(await install(temp, manager, [`@conformkit/${kit}`], registry), manager, kit, copy);
    });
  }
}

/** @param {string} registry */
async function checkTarballs(registry) {
  /** @type {string[]} */
  const tarballs = [];
  for (const { name, folder } of packagesOf(copy)) {
    await check(`${name} packs with a README; publint and arethetypeswrong are clean`, async () => {
      const tarball = join(temp, `${name.replace(/\W/g, '_')}.tgz`);
      await run(folder, ['pnpm', 'pack', '--out', tarball]);
      tarballs.push(tarball);
      assert.ok((await run(temp, ['tar', '-xzOf', tarball, 'package/README.md'])).trim(), 'empty README');
      await run(temp, ['publint', 'run', tarball, '--strict']);
      await run(temp, ['attw', tarball, '--profile', 'esm-only', '--no-definitely-typed']);
    });
  }
  await check('the tarballs install, and run every kit and the vitest package', async () => {
    const project = await install(temp, 'npm', [...tarballs, `vitest@${devDependencies.vitest}`], registry);
    const lockfile = readFileSync(join(project, 'package-lock.json'), 'utf8');
    assert.ok(!lockfile.includes(registry), 'a package came from the registry, not from its tarball');
    await useEveryKit(project);
    await useVitest(project);
  });
}

async function checkRelease() {
  let tools = '';
  let registry = '';
  const isReady =
    (await check('the throw-away registry starts', async () => {
      tools = await install(temp, 'npm', ['--ignore-scripts', packageManager, ...TOOLS]);
      process.env.PATH = join(tools, 'node_modules/.bin') + delimiter + process.env.PATH;
      registry = await startRegistry(tools);
    })) &&
    (await check('a fresh clone builds, and makes no standalone copy', async () => {
      await run(copy, ['npx', '--yes', packageManager, 'build']);
      assert.ok(!existsSync(join(copy, 'standalone')), 'the prepare script did its work under pnpm');
    })) &&
    (await check('changeset version', () => version(copy))) &&
    (await check('changeset publish', () => publish(copy, publishingEnvironment(tools, registry))));
  if (!isReady) return;
  await Promise.all([checkKits('npm', registry), checkKits('pnpm', registry), checkTarballs(registry)]);
}

if (await check('the repository is copied', () => copyRepository(root, copy))) {
  await Promise.all([checkGitInstall(), checkRelease()]);
}
// The registry is still running, and would keep this process alive.
process.exit();
