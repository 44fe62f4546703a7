import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { folder, needsProgram } from '../../../tools/testing/harness.ts';
import { caseFile, good, suite, toy } from './toy.ts';

const idsOf = ({ results }) => results.map(({ id }) => id);
const manifest = (...files) => ({ formatVersion: 1, kit: 'toy', files });

test('a manifest gives the order and its package the version', async () => {
  const cwd = folder({
    'manifest.json': manifest('z.json', 'sub dir/a.json'),
    'package.json': { name: 'my-suite', version: '3.1.0' },
    'z.json': caseFile([good('z')]),
    'sub dir/a.json': caseFile([good('a')]),
  });
  for (const source of ['.', 'manifest.json']) {
    const { report } = await toy.json(['run', '--suite', source], { cwd });
    expect(idsOf(report)).toEqual(['z', 'a']);
    expect(report.suites).toEqual([
      { name: 'my-suite', version: '3.1.0', sha256: expect.stringMatching(/^[0-9a-f]{64}$/) },
    ]);
  }
});

test('a plain folder is searched, and what is left out is named', async () => {
  const cwd = folder({
    'b/c.json': caseFile([good('c')]),
    'a.json': caseFile([good('a')]),
    'other.json': { x: 1 },
  });
  const { report, stderr } = await toy.json(['run', '--suite', '.'], { cwd });
  expect(idsOf(report)).toEqual(['a', 'c']);
  expect(stderr).toContain('other.json: not a test file');
});

test('the hash follows content, not order; an id shared by two suites is numbered', async () => {
  const sources = [
    suite(good('a'), good('b')),
    suite(good('b'), good('a')),
    suite(good('a'), good('b', { input: 'B' })),
  ];
  const { report } = await toy.json(['run', ...sources.flatMap((source) => ['--suite', source])]);
  const [first, reordered, changed] = report.suites.map(({ sha256 }) => sha256);
  expect(reordered).toBe(first);
  expect(changed).not.toBe(first);
  expect(idsOf(report)).toEqual(['a', 'b', 'b~2', 'a~2', 'a~3', 'b~3']);
});

test.each([
  [
    caseFile([good('a', { level: 'must' })]),
    /s.json:11:7: cases\[0\].level: expected one of "required", "recommended", found "must"/,
  ],
  [caseFile([good('a', { expected: undefined, expcted: 1 })]), /s.json:10:7: .*Did you mean "expected"/],
  [caseFile([good('a', { rejects: true })]), /s.json:5:5: .*exactly one of "expected" and "rejects"/],
  [caseFile([good('a', { op: 'constructor' })]), /s.json:8:7: .*expected one of shout, echo, read/],
  [caseFile([good('a'), good('a')]), /s.json:13:7: .*already the id of the case at s.json:6:7/],
  ...['../x', '/tmp/x', 'a/../../x', 'C:x', '..\\x', ''].map((name) => [
    caseFile([good('a', { files: { [name]: '' } })]),
    /s.json:12:9: .*relative path/,
  ]),
  [caseFile([good('a', { files: { a: '', 'a/b': '' } })]), /both a file and a folder/],
  [{ ...caseFile([]), kit: 'purl' }, /s.json:3:3: .*for the kit "purl"/],
  [{ ...caseFile([]), formatVersion: 2 }, /upgrade conformkit/],
  [caseFile([]), /holds no toy cases/],
  [manifest('missing.json'), /s.json:5:5: .*missing.json: cannot read: no such file/],
  [manifest('../x.json'), /s.json:5:5: .*relative path/],
  [{ hello: 1 }, /not a toy test file. Expected an object with/],
  ['{\r\n  "a": 1,\r\n}', /s.json:3:1: not valid JSON/],
])('a bad suite is refused with its place: %#', async (content, message) => {
  const { code, stderr } = await toy(['run', '--suite', 's.json'], { cwd: folder({ 's.json': content }) });
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain('    at ');
  expect(code).toBe(2);
});

describe('git', () => {
  beforeEach((context) => needsProgram(context, 'git'));

  function repository() {
    const path = join(folder({ 'spec/tests/a.json': caseFile([good('old')]) }), 'spec');
    const git = (...args) =>
      String(
        execFileSync('git', ['-C', path, '-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args]),
      ).trim();
    git('init', '-q', '-b', 'main');
    git('add', '.');
    git('commit', '-qm', 'one');
    git('tag', '-a', 'v1', '-m', 'v1');
    const commit = git('rev-parse', 'HEAD');
    writeFileSync(join(path, 'tests/a.json'), JSON.stringify(caseFile([good('new')])));
    git('commit', '-qam', 'two');
    return { path, url: `file://${path}`, commit };
  }

  test('a URL with a branch, a tag, a commit or no ref', async () => {
    const { url, commit } = repository();
    const env = { TMPDIR: folder() };
    const refs = {
      '': 'new',
      '#main': 'new',
      '#v1': 'old',
      [`#${commit}`]: 'old',
      [`#${commit.slice(0, 8)}`]: 'old',
    };
    for (const [ref, id] of Object.entries(refs)) {
      const { report } = await toy.json(['run', '--suite', `git+${url}${ref}`], { env });
      expect(idsOf(report)).toEqual([id]);
      expect(report.suites[0].version === commit.slice(0, 7)).toBe(id === 'old');
    }
    const missing = await toy(['run', '--suite', `${url}#nope`], { env });
    expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot fetch nope') });
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test('the official suite is cloned once, and a changed copy is not passed off as it', async () => {
    const { path, url, commit } = repository();
    const { sha256 } = (await toy.json(['run', '--suite', `${url}#v1`])).report.suites[0];
    const TOY_OFFICIAL = JSON.stringify({ repository: url, commit, folder: 'tests', sha256 });
    const env = { TOY_OFFICIAL, XDG_CACHE_HOME: folder(), CONFORMKIT_UPSTREAM: undefined };
    const official = async (more) =>
      (await toy.json(['run', '--suite', 'official'], { env: { ...env, ...more } })).report;

    expect((await official({ CONFORMKIT_UPSTREAM: join(path, '..') })).suites[0].version).toBe(
      `${commit.slice(0, 7)}+modified`,
    );
    await expect(official({ CONFORMKIT_UPSTREAM: folder() })).rejects.toThrow(/exit code 2.*does not exist/);
    expect((await official()).suites).toEqual([{ name: 'official', version: commit.slice(0, 7), sha256 }]);
    rmSync(path, { recursive: true });
    expect(idsOf(await official())).toEqual(['old']);
  });
});
