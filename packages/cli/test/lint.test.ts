import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { bad, caseFile, good, invalid, suite, toy } from './toy.ts';

/** The first case is on line 2, the second on line 3, and so on. */
const oneALine = (...cases) =>
  `{"formatVersion": 1, "kit": "toy", "cases": [\n${cases.map((item) => JSON.stringify(item)).join(',\n')}\n]}`;

const manifest = (...files) => ({ formatVersion: 1, kit: 'toy', files });

async function lint(files, ...options) {
  const { code, report } = await toy.json(['lint', folder(files), ...options]);
  return [code, ...report.findings.map(({ file, line, rule }) => `${basename(file)}:${line} ${rule}`)];
}

test.for([
  ['a wrong type', [good('b', { tags: 7 })], 'schema'],
  ['an unknown operation', [good('b', { op: 'whisper' })], 'schema'],
  ['an id used twice', [good('b', { id: 'a' })], 'duplicate-id'],
  ['a blank reason to skip', [good('b', { skip: ' ' })], 'skip-reason'],
  ['a missing fixture', [good('b', { fixtures: { 'x.txt': 'gone.txt' } })], 'missing-fixture'],
  ['two results for one input', [bad('a', { id: 'b' })], 'contradictory-cases'],
  ['a result and a rejection for one input', [invalid('a', { id: 'b' })], 'contradictory-cases'],
  ['replacing no case', [good('b', { supersedes: 'z' })], 'dangling-supersedes'],
  ['replacing itself', [good('b', { supersedes: 'b' })], 'circular-supersedes'],
])('%s is an error', async ([, cases, rule]) => {
  expect(await lint({ 'c.json': oneALine(good('a'), ...cases) })).toEqual([1, `c.json:3 ${rule}`]);
});

test('each member of a circle is blamed, and not a case that leads into it', async () => {
  const cases = Object.entries({ a: 'b', b: 'c', c: 'b' }).map(([id, supersedes]) =>
    good(id, { supersedes }),
  );
  expect(await lint({ 'c.json': oneALine(...cases) })).toEqual([
    1,
    'c.json:3 circular-supersedes',
    'c.json:4 circular-supersedes',
  ]);
});

test.for([
  ['one replaces the other', [good('a'), bad('a', { id: 'b', supersedes: 'a' })]],
  ['one is skipped', [good('a'), bad('a', { id: 'b', skip: 'undecided' })]],
  ['a rejection passes both', [good('a', { mayReject: true }), invalid('a', { id: 'b' })]],
  ['their files differ', [good('a', { files: { f: '1' } }), bad('a', { id: 'b', files: { f: '2' } })]],
])('two cases may share an input when %s', async ([, cases]) => {
  expect(await lint({ 'c.json': oneALine(...cases) }, '--strict')).toEqual([0]);
});

test.for([
  ['c.json:2 duplicate-case', { 'b.json': oneALine(good('a')), 'c.json': oneALine(good('a', { id: 'b' })) }],
  [
    'c.json:1 unlisted-file',
    { 'manifest.json': manifest('b.json'), 'b.json': caseFile([good('a')]), 'c.json': caseFile([good('b')]) },
  ],
])('the warning %s fails only with --strict', async ([finding, files]) => {
  expect(await lint(files)).toEqual([0, finding]);
  expect(await lint(files, '--strict')).toEqual([1, finding]);
});

test('it goes on after a broken case, a broken file and a missing file', async () => {
  const files = {
    'manifest.json': manifest('a.json', 'gone.json', 'b.json'),
    'a.json': '{\n"formatVersion": 1,\n"kit" "toy"}',
    'b.json': oneALine(good('a', { level: 'maybe' }), good('b'), bad('b', { id: 'c' })),
  };
  expect(await lint(files)).toEqual([
    1,
    'a.json:3 json',
    'b.json:2 schema',
    'b.json:4 contradictory-cases',
    'manifest.json:6 missing-fixture',
  ]);
});

test('a finding is one line with its place, the other case and its rule', async () => {
  const cwd = folder({ 'c.json': oneALine(good('a'), good('a', { id: 'b' })) });
  await toy(['lint', 'c.json', '--out', 'report.txt'], { cwd });
  expect(readFileSync(join(cwd, 'report.txt'), 'utf8')).toBe(
    'c.json:3:1: warning: it repeats the case at c.json:2:1 [duplicate-case]\n2 cases: 0 errors, 1 warning\n',
  );
});

test('having nothing to check is not a pass', async () => {
  for (const source of [folder(), join(folder(), 'gone'), suite()]) {
    const { code, stdout, stderr } = await toy(['lint', source]);
    expect(code).not.toBe(0);
    expect(stdout + stderr).toContain(source);
  }
});
