// Refuses a change to a suite whose changeset is missing or too small. Usage: check-changesets.js [repository]
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const BUMPS = ['none', 'patch', 'minor', 'major'];
const UNRELEASED = '0.0.0';
const COMMAND = join(import.meta.dirname, '../../packages/conformkit/bin/conformkit.js');
const repository = resolve(process.argv[2] ?? join(import.meta.dirname, '../..'));

const output = { cwd: repository, maxBuffer: 2 ** 30, stdio: 'pipe' };
const git = (...args) => String(execFileSync('git', args, output)).trim();

/** The suite's releases, newest first: each commit that changed its version. An uncommitted one has no commit. */
function releasesOf(kit, version) {
  const file = `suites/${kit}/package.json`;
  const commits = git('log', '--first-parent', '--diff-filter=AM', '--format=%H', '--', file).split('\n');
  const states = commits
    .filter(Boolean)
    .map((commit) => ({ commit, version: JSON.parse(git('show', `${commit}:./${file}`)).version }));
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

function demand({ bump, changes }, given, what) {
  if (BUMPS.indexOf(given) >= BUMPS.indexOf(bump)) return;
  const examples = changes.slice(0, 5).map(({ change, id }) => `\n  ${change} ${JSON.stringify(id)}`);
  throw new Error(`the changes need a ${bump} bump, and ${what} gives ${given}${examples.join('')}`);
}

function check(kit, changesets) {
  const { name, version } = JSON.parse(readFileSync(join(repository, 'suites', kit, 'package.json'), 'utf8'));
  const types = changesets.flatMap(({ releases }) => releases.filter((release) => release.name === name));
  const pending = BUMPS.findLast((bump) => types.some(({ type }) => type === bump)) ?? 'none';
  const [latest, previous] = releasesOf(kit, version);
  if (!latest) return demand({ bump: 'minor', changes: [] }, pending, '.changeset');
  if (previous)
    demand(
      diff(kit, previous.commit, latest.commit),
      bumpBetween(previous.version, latest.version),
      `version ${latest.version}`,
    );
  if (latest.commit) demand(diff(kit, latest.commit, undefined), pending, '.changeset');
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
