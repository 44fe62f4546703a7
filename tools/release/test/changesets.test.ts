import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, needsProgram } from '../../testing/harness.ts';

const check = command(join(import.meta.dirname, '../check-changesets.js'));
const NAME = '@conformkit/suite-purl';
const one = {
  id: 'a',
  description: 'A.',
  op: 'roundtrip',
  input: 'pkg:generic/a',
  expected: 'pkg:generic/a',
};
const caseFile = (cases) => ({ formatVersion: 1, kit: 'purl', cases });

const manifest = (name, version) => ({
  name,
  version,
  dependencies: { [name === 'all' ? 'purl' : NAME]: '*' },
});

async function checked(cases, { changeset, version, commit = true, carried = {}, released = {}, args = [] }) {
  const cwd = folder({
    '.changeset/config.json': {},
    'packages/purl/package.json': manifest('purl', '1.0.0'),
    'packages/all/package.json': manifest('all', '1.0.0'),
    'suites/purl/package.json': { name: NAME, version: '1.0.0' },
    'suites/purl/manifest.json': { formatVersion: 1, kit: 'purl', files: ['cases.json'] },
    'suites/purl/cases.json': caseFile([one]),
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd,
      stdio: 'pipe',
    });
  const save = () => [git('add', '-A'), git('commit', '-m', 'step')];
  git('init');
  save();
  writeFileSync(join(cwd, 'suites/purl/cases.json'), JSON.stringify(caseFile(cases)));
  if (changeset) writeFileSync(join(cwd, '.changeset/a.md'), `---\n'${NAME}': ${changeset}\n---\n\nWhy.\n`);
  if (version) writeFileSync(join(cwd, 'suites/purl/package.json'), JSON.stringify({ name: NAME, version }));
  for (const name of ['purl', 'all']) {
    const bump = carried[name] ?? changeset;
    if (bump) writeFileSync(join(cwd, `.changeset/${name}.md`), `---\n'${name}': ${bump}\n---\n\nWhy.\n`);
    const now = manifest(name, released[name] ?? version ?? '1.0.0');
    writeFileSync(join(cwd, `packages/${name}/package.json`), JSON.stringify(now));
  }
  if (commit) save();
  if (args.length > 0) await check([...args, cwd]);
  return check([cwd]);
}

const changed = [{ ...one, expected: 'pkg:generic/b' }];
const added = [one, { ...one, id: 'b', input: 'pkg:/generic/a' }];

test.for([
  ['formatting needs nothing', [one], {}, undefined],
  ['wording without a changeset', [{ ...one, description: 'B.' }], {}, 'patch'],
  ['an uncommitted change', changed, { commit: false }, 'major'],
  ['too small a changeset', changed, { changeset: 'minor' }, 'major'],
  ['a large enough changeset', added, { changeset: 'minor' }, undefined],
  ['too small a new version', changed, { version: '1.1.0' }, 'major'],
  ['a large enough new version', changed, { version: '2.0.0', commit: false }, undefined],
  [
    'a major suite in a patch of its kit',
    changed,
    { changeset: 'major', carried: { purl: 'patch' } },
    'major',
  ],
  ['a minor suite in a patch further up', added, { changeset: 'minor', carried: { all: 'patch' } }, 'minor'],
  [
    'a bump that --fix carries',
    changed,
    { changeset: 'major', carried: { all: 'patch' }, args: ['--fix'] },
    undefined,
  ],
  [
    'a release that did not carry the bump',
    changed,
    { version: '2.0.0', released: { all: '1.0.1' } },
    'major',
  ],
])('%s', async ([, cases, options, lacking], context) => {
  needsProgram(context, 'git');
  const { code, stdout } = await checked(cases, options);
  expect(stdout).toContain(lacking ? `need a ${lacking} bump` : 'ok    suites/purl');
  expect(code).toBe(lacking ? 1 : 0);
});
