// Refuses a change to a suite whose changeset is missing or too small, for the suite or for a package that brings it.
// Usage: check-changesets.js [--fix] [repository]. With --fix, it first writes a changeset for those packages.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

const BUMPS = ['none', 'patch', 'minor', 'major'];
const UNRELEASED = '0.0.0';
const COMMAND = join(import.meta.dirname, '../../packages/conformkit/bin/conformkit.js');
const { values, positionals } = parseArgs({ options: { fix: { type: 'boolean' } }, allowPositionals: true });
const repository = resolve(positionals[0] ?? join(import.meta.dirname, '../..'));

const output = { cwd: repository, maxBuffer: 2 ** 30, stdio: 'pipe' };
const git = (...args) => String(execFileSync('git', args, output)).trim();

/** The suite's releases, newest first: each commit that changed its version. An uncommitted one has no commit. */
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

function diff(kit, ...commits) {
  const scratch = mkdtempSync(join(tmpdir(), 'conformkit-'));
  try {
    const folders = commits.map((commit) => {
      if (!commit) return join(repository, 'suites', kit);
      const folder = mkdtempSync(join(scratch, 'suite-'));
      execFileSync('tar', ['-xC', folder], {
        input: execFileSync('git', ['archive', commit, `suites/${kit}`], output),
      });
      return join(folder, 'suites', kit);
    });
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [COMMAND, kit, 'diff', ...folders, '--reporter', 'json'],
      output,
    );
    if (stdout.length === 0) throw new Error(String(stderr).trim());
    return JSON.parse(stdout);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function bumpBetween(older, newer) {
  const [a, b] = [older, newer].map((version) => version.split('.').map((part) => Number.parseInt(part, 10)));
  const first = [0, 1, 2].find((index) => a[index] !== b[index]);
  return b[first] > a[first] ? BUMPS[3 - first] : 'none';
}

const covers = (given, needed) => BUMPS.indexOf(given) >= BUMPS.indexOf(needed);

function demand({ bump, changes }, given, what) {
  if (covers(given, bump)) return;
  const examples = changes.slice(0, 5).map(({ change, id }) => `\n  ${change} ${JSON.stringify(id)}`);
  throw new Error(`the changes need a ${bump} bump, and ${what} gives ${given}${examples.join('')}`);
}

/** A package.json as a commit has it, or else as it is now. */
function manifestOf(file, commit) {
  return JSON.parse(
    commit ? git('show', `${commit}:./${file}`) : readFileSync(join(repository, file), 'utf8'),
  );
}

/** The published packages that bring this one with them, directly or not. */
function dependentsOf(name) {
  const folder = join(repository, 'packages');
  return (existsSync(folder) ? readdirSync(folder) : [])
    .map((entry) => `packages/${entry}/package.json`)
    .filter((file) => existsSync(join(repository, file)))
    .map((file) => ({ ...manifestOf(file), file }))
    .filter((manifest) => !manifest.private && manifest.dependencies?.[name])
    .flatMap((manifest) => [manifest, ...dependentsOf(manifest.name)]);
}

function pendingBump(name, changesets) {
  const types = changesets.flatMap(({ releases }) => releases.filter((release) => release.name === name));
  return BUMPS.findLast((bump) => types.some(({ type }) => type === bump)) ?? 'none';
}

/** By itself, changesets gives a package at most a patch when a dependency changes. */
function carryPending(kit, name, changesets) {
  const bump = pendingBump(name, changesets);
  const lagging = dependentsOf(name).filter((other) => !covers(pendingBump(other.name, changesets), bump));
  if (!covers(bump, 'minor') || lagging.length === 0) return;
  const names = [...new Set(lagging.map((other) => other.name))];
  if (!values.fix)
    throw new Error(
      `${names.join(' and ')} would need a ${bump} bump too, as the suite gets one. Run again with --fix.`,
    );
  writeFileSync(
    join(repository, '.changeset', `carry-suite-${kit}-${bump}.md`),
    `---\n${dependentsOf(name)
      .map((other) => `'${other.name}': ${bump}\n`)
      .join('')}---\n\nBrings a ${bump} release of ${name}, so a run may give different results.\n`,
  );
}

/** Checks that the commit which released a suite gave its bump to the packages that bring it. */
function checkCarried(name, { commit, version }, bump) {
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

function check(kit, changesets) {
  const { name, version } = manifestOf(`suites/${kit}/package.json`);
  const pending = pendingBump(name, changesets);
  const [latest, previous] = releasesOf(kit, version);
  if (!latest) return demand({ bump: 'minor', changes: [] }, pending, '.changeset');
  if (previous) {
    const released = bumpBetween(previous.version, latest.version);
    demand(diff(kit, previous.commit, latest.commit), released, `version ${latest.version}`);
    checkCarried(name, latest, released);
  }
  if (latest.commit) demand(diff(kit, latest.commit, undefined), pending, '.changeset');
  carryPending(kit, name, changesets);
}

if (String(spawnSync('git', ['rev-parse', '--is-shallow-repository'], output).stdout).trim() !== 'false') {
  console.log("NOT RUN: the check of changesets needs git and the repository's whole history");
} else {
  const fromChangesets = createRequire(import.meta.resolve('@changesets/cli/package.json'));
  const changesets = await fromChangesets('@changesets/read').default(repository);
  for (const kit of readdirSync(join(repository, 'suites'))) {
    try {
      check(kit, changesets);
      console.log(`ok    suites/${kit}`);
    } catch (error) {
      console.log(`FAIL  suites/${kit}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
