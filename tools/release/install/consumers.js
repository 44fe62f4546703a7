// Installs packages into new projects, and uses them as a user would.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkManual } from '../../manual/check.js';
import { run } from './processes.js';

export const KITS = ['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'];

const LOCKFILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' };

/**
 * Installs into a new project under `parent`. Our scope comes from `registry`, the rest from the user's own.
 * @param {string} parent
 * @param {keyof typeof LOCKFILES} manager
 * @param {string[]} specs
 * @param {string} [registry]
 */
export async function install(parent, manager, specs, registry) {
  mkdirSync(parent, { recursive: true });
  const project = mkdtempSync(join(parent, `${manager}-`));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const scope = registry ? `@conformkit:registry=${registry}\n` : '';
  writeFileSync(join(project, '.npmrc'), `${scope}audit=false\nfund=false\nupdate-notifier=false\n`);
  await run(project, [manager, 'add', '--prefer-offline', ...specs]);
  return project;
}

/**
 * @param {string} project
 * @param {string} command
 * @param {string[]} args
 */
async function runSuite(project, command, ...args) {
  /** @type {[string, ...string[]]} */
  const line = [`node_modules/.bin/${command}`, ...args, 'run', '--reporter', 'json'];
  const { summary } = JSON.parse(await run(project, line));
  assert.ok(summary.pass > 0, `no case passed: ${JSON.stringify(summary)}`);
}

/**
 * Runs every kit through the project's `conformkit` command, and has it write a starter.
 * @param {string} project
 */
export async function useEveryKit(project) {
  for (const kit of KITS) await runSuite(project, 'conformkit', kit);
  await run(project, ['node_modules/.bin/conformkit', 'purl', 'init', '--lang', 'rust', '--out', 'starter']);
}

/**
 * Checks a project that has one kit. The compiler and Node's types come from the repository at `root`.
 * @param {string} project
 * @param {keyof typeof LOCKFILES} manager
 * @param {string} kit
 * @param {string} root
 */
export async function useKitAlone(project, manager, kit, root) {
  await runSuite(project, `conformkit-${kit}`);
  checkManual(join(project, 'node_modules/@conformkit', kit), kit, KITS);

  const lockfile = readFileSync(join(project, LOCKFILES[manager]), 'utf8');
  const brought = KITS.filter((name) => new RegExp(`@conformkit/(suite-)?${name}\\b`).test(lockfile));
  assert.deepEqual(brought, [kit], `it brings ${brought.join(', ')}`);

  const consumer = `
    import * as library from '@conformkit/${kit}';
    import { kit } from '@conformkit/${kit}/kit';
    const suite: string = kit.suitePackage;
    // @ts-expect-error: this would compile if the library had no types.
    library.noSuchExport;
    // @ts-expect-error: and this, if the kit had none.
    kit.noSuchField;
    if (Object.keys(library).length === 0) throw new Error('the library exports nothing');
    console.log(suite);`;
  writeFileSync(join(project, 'consumer.ts'), consumer);
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['consumer.ts'] }));
  await run(project, [join(root, 'node_modules/.bin/tsc')]);
  assert.equal((await run(project, ['node', 'consumer.js'])).trim(), `@conformkit/suite-${kit}`);
}

/**
 * Runs the purl suite on the purl library, as vitest tests.
 * @param {string} project
 */
export async function useVitest(project) {
  const test = `
    import { build, parse } from '@conformkit/purl';
    import { kit } from '@conformkit/purl/kit';
    import { conformance } from '@conformkit/vitest';
    await conformance(kit, { parse, build });`;
  writeFileSync(join(project, 'purl.test.js'), test);
  const report = JSON.parse(await run(project, ['node_modules/.bin/vitest', 'run', '--reporter', 'json']));
  assert.ok(report.numPassedTests > 0, 'no test passed');
}
