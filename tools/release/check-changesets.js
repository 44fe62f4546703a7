// Fails if a suite has changed without a big enough version bump, for itself or for a package that depends on it.
// Usage: check-changesets.js [--fix] [repository]. With --fix, it first writes a changeset for those packages.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** @import { Manifest } from './manifest.js' */
/** @typedef {'none' | 'patch' | 'minor' | 'major'} Bump */
/** @typedef {{ version: string, commit?: string }} Release */
/** @typedef {{ releases: { name: string, type: Bump }[] }} Changeset */
/** @typedef {{ bump: Bump, changes: { change: string, id: string }[] }} SuiteDiff */

/** @type {Bump[]} */
const BUMPS = ['none', 'patch', 'minor', 'major'];
/** @type {Bump[]} */
const VERSION_PARTS = ['major', 'minor', 'patch'];
const UNRELEASED = '0.0.0';
const COMMAND = join(import.meta.dirname, '../../packages/conformkit/bin/conformkit.js');
const { values, positionals } = parseArgs({ options: { fix: { type: 'boolean' } }, allowPositionals: true });
const repository = resolve(positionals[0] ?? join(import.meta.dirname, '../..'));

/** @type {import('node:child_process').SpawnSyncOptionsWithBufferEncoding} */
const spawnOptions = { cwd: repository, maxBuffer: 2 ** 30, stdio: 'pipe' };
/** @param {string[]} args */
const git = (...args) => String(execFileSync('git', args, spawnOptions)).trim();

/**
 * The suite's releases, newest first: each commit that changed its version. An uncommitted one has no commit.
 * @param {string} kit
 * @param {string} version
 * @returns {Release[]}
 */
function releasesOf(kit, version) {
  const file = `suites/${kit}/package.json`;
  const commits = git('log', '--first-parent', '--diff-filter=AM', '--format=%H', '--', file).split('\n');
  const states = commits
    .filter(Boolean)
    .map((commit) => ({ commit, version: manifestOf(file, commit).version }));
  return [{ version }, ...states].filter(
    (state, index, all) => state.version !== all[index + 1]?.version && state.version !== UNRELEASED,
  );
}

/**
 * Compares a kit's suite at two commits. `undefined` stands for the working tree.
 * @param {string} kit
 * @param {(string | undefined)[]} commits
 * @returns {SuiteDiff}
 */
function diff(kit, ...commits) {
  const scratch = mkdtempSync(join(tmpdir(), 'conformkit-'));
  try {
    const folders = commits.map((commit) => {
      if (!commit) return join(repository, 'suites', kit);
      const folder = mkdtempSync(join(scratch, 'suite-'));
      execFileSync('tar', ['-xC', folder], {
        input: execFileSync('git', ['archive', commit, `suites/${kit}`], spawnOptions),
      });
      return join(folder, 'suites', kit);
    });
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [COMMAND, kit, 'diff', ...folders, '--reporter', 'json'],
      spawnOptions,
    );
    if (stdout.length === 0) throw new Error(String(stderr).trim());
    return JSON.parse(String(stdout));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * @param {string} older
 * @param {string} newer
 * @returns {Bump}
 */
function bumpBetween(older, newer) {
  const before = older.split('.').map((part) => Number.parseInt(part, 10));
  const after = newer.split('.').map((part) => Number.parseInt(part, 10));
  for (const [index, bump] of VERSION_PARTS.entries()) {
    const step = (after[index] ?? 0) - (before[index] ?? 0);
    if (step !== 0) return step > 0 ? bump : 'none';
  }
  return 'none';
}

/**
 * @param {Bump} given
 * @param {Bump} needed
 */
const covers = (given, needed) => BUMPS.indexOf(given) >= BUMPS.indexOf(needed);

/**
 * @param {SuiteDiff} suiteDiff
 * @param {Bump} given
 * @param {string} what Where the given bump comes from, for the message.
 */
function requireBump({ bump, changes }, given, what) {
  if (covers(given, bump)) return;
  const examples = changes.slice(0, 5).map(({ change, id }) => `\n  ${change} ${JSON.stringify(id)}`);
  throw new Error(`the changes need a ${bump} bump, and ${what} gives ${given}${examples.join('')}`);
}

/**
 * Reads a package.json from a commit, or from the working tree.
 * @param {string} file
 * @param {string} [commit]
 * @returns {Manifest}
 */
function manifestOf(file, commit) {
  return JSON.parse(
    commit ? git('show', `${commit}:./${file}`) : readFileSync(join(repository, file), 'utf8'),
  );
}

/**
 * The published packages that depend on this one, directly or not.
 * @param {string} name
 * @returns {(Manifest & { file: string })[]}
 */
function dependentsOf(name) {
  const folder = join(repository, 'packages');
  return (existsSync(folder) ? readdirSync(folder) : [])
    .map((entry) => `packages/${entry}/package.json`)
    .filter((file) => existsSync(join(repository, file)))
    .map((file) => ({ ...manifestOf(file), file }))
    .filter((manifest) => !manifest.private && manifest.dependencies?.[name])
    .flatMap((manifest) => [manifest, ...dependentsOf(manifest.name)]);
}

/**
 * The biggest bump that the unreleased changesets give a package.
 * @param {string} name
 * @param {Changeset[]} changesets
 */
function pendingBump(name, changesets) {
  const types = changesets.flatMap(({ releases }) => releases.filter((release) => release.name === name));
  return BUMPS.findLast((bump) => types.some(({ type }) => type === bump)) ?? 'none';
}

/**
 * Checks that a suite's dependents will get as big a bump as the suite. Left alone, changesets gives them a patch.
 * @param {string} kit
 * @param {string} name
 * @param {Changeset[]} changesets
 */
function checkPendingDependents(kit, name, changesets) {
  const bump = pendingBump(name, changesets);
  const lagging = dependentsOf(name).filter((other) => !covers(pendingBump(other.name, changesets), bump));
  if (!covers(bump, 'minor') || lagging.length === 0) return;
  const names = [...new Set(lagging.map((other) => other.name))];
  if (!values.fix)
    throw new Error(
      `${names.join(' and ')} would need a ${bump} bump too, as the suite gets one. Run again with --fix.`,
    );
  const header = dependentsOf(name).map((other) => `'${other.name}': ${bump}\n`);
  writeFileSync(
    join(repository, '.changeset', `carry-suite-${kit}-${bump}.md`),
    `---\n${header.join('')}---\n\nBrings a ${bump} release of ${name}, so a run may give different results.\n`,
  );
}

/**
 * Checks that the commit which released a suite gave its dependents as big a bump.
 * @param {string} name
 * @param {Release} release
 * @param {Bump} bump
 */
function checkReleasedDependents(name, { commit, version }, bump) {
  if (!covers(bump, 'minor')) return;
  const before = commit ? `${commit}^` : 'HEAD';
  for (const other of dependentsOf(name)) {
    if (!git('ls-tree', before, '--', other.file)) continue;
    const given = bumpBetween(manifestOf(other.file, before).version, manifestOf(other.file, commit).version);
    if (!covers(given, bump))
      throw new Error(
        `${other.name} would need a ${bump} bump with version ${version} of the suite, and got ${given}`,
      );
  }
}

/**
 * @param {string} kit
 * @param {Changeset[]} changesets
 */
function check(kit, changesets) {
  const { name, version } = manifestOf(`suites/${kit}/package.json`);
  const pending = pendingBump(name, changesets);
  const [latest, previous] = releasesOf(kit, version);
  if (!latest) return requireBump({ bump: 'minor', changes: [] }, pending, '.changeset');
  if (previous) {
    const released = bumpBetween(previous.version, latest.version);
    requireBump(diff(kit, previous.commit, latest.commit), released, `version ${latest.version}`);
    checkReleasedDependents(name, latest, released);
  }
  if (latest.commit) requireBump(diff(kit, latest.commit, undefined), pending, '.changeset');
  checkPendingDependents(kit, name, changesets);
}

if (
  String(spawnSync('git', ['rev-parse', '--is-shallow-repository'], spawnOptions).stdout).trim() !== 'false'
) {
  console.log("NOT RUN: the check of changesets needs git and the repository's whole history");
} else {
  const fromChangesets = createRequire(import.meta.resolve('@changesets/cli/package.json'));
  /** @type {Changeset[]} */
  const changesets = await fromChangesets('@changesets/read').default(repository);
  for (const kit of readdirSync(join(repository, 'suites'))) {
    try {
      check(kit, changesets);
      console.log(`ok    suites/${kit}`);
    } catch (error) {
      console.log(`FAIL  suites/${kit}: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }
  }
}
