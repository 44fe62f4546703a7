import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kit as cacheDigest } from '@conformkit/cache-digest/kit';
import { kit as exercism } from '@conformkit/exercism/kit';
import { kit as ledger } from '@conformkit/ledger/kit';
import { kit as purl } from '@conformkit/purl/kit';
import { kit as sbe } from '@conformkit/sbe/kit';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, UPSTREAM } from '../../../tools/testing/harness.ts';
import { draws } from '../../core/dist/fuzzing.js';
import { loadSuites } from '../../core/dist/internal.js';

const casesOf = async (kit, ...suites) =>
  (await loadSuites(kit, suites, () => {})).flatMap(({ cases }) => cases);

/** What these cases cite that gets no link. Every source of ours has one, so nothing is excused. */
async function unlinked(kit, cases) {
  const rulesOf = await kit.rules();
  const texts = cases.flatMap((testCase) => {
    const rules = rulesOf(testCase);
    if (rules.length === 0) return [`nothing for ${testCase.id}`];
    return rules.filter(({ url }) => !url).map(({ text }) => text);
  });
  return [...new Set(texts)];
}

async function urlsOf(kit, cases) {
  return [...new Set(cases.flatMap(await kit.rules()).map(({ url }) => url))];
}

describe.each([
  { kit: purl, count: 1000 },
  { kit: cacheDigest, count: 200 },
  { kit: sbe, count: 100 },
  { kit: ledger, count: 100 },
  { kit: exercism, count: 200 },
])('$kit.name', ({ kit, count }) => {
  test('links every rule of its suite, also for an input that cites none', async () => {
    const cases = await casesOf(kit);
    const bare = cases.map((testCase) => ({ ...testCase, specRef: undefined, tags: [] }));
    expect(await unlinked(kit, [...cases, ...bare])).toEqual([]);
  });

  test('links every rule of its generators', async () => {
    const cases = [];
    for (const { testCase } of draws(await kit.generators(), 1)) if (cases.push(testCase) === count) break;
    expect(await unlinked(kit, cases)).toEqual([]);
  });

  test('makes up no link for a source that it does not know', async () => {
    const [testCase] = await casesOf(kit);
    const rulesOf = await kit.rules();
    expect(rulesOf({ ...testCase, specRef: 'our wiki' })).toEqual([{ text: 'our wiki' }]);
  });

  if (!kit.official) return;
  test('links every official case, at the pinned commit and to files that are there', async (context) => {
    needsUpstream(context);
    const { repository, commit, folder: tests } = kit.official;
    const official = await casesOf(kit, 'official');
    expect(await unlinked(kit, official)).toEqual([]);
    const urls = await urlsOf(kit, [...official, ...(await casesOf(kit))]);
    const files = urls.filter((url) => url.startsWith(`${repository}/blob/`));
    expect(files.filter((url) => !url.includes(commit))).toEqual([]);
    // The upstream data has only the tests, not the prose beside them.
    const missing = files
      .map((url) => url.split(`${commit}/`)[1].replace(/\/(instructions|description)\.md$/, ''))
      .filter((path) => path.startsWith(`${tests}/`))
      .filter((path) => !existsSync(join(UPSTREAM, repository.split('/').at(-1), path)));
    expect(missing).toEqual([]);
  });
});

describe('the note on a PURL rule that is newer than v1.0.0', () => {
  const notesOn = async (cases) => cases.flatMap(await purl.rules()).flatMap(({ note }) => note ?? []);

  test.for([
    ['roundtrip', 'pkg:npm/A', 'pkg:npm/A', 'lowercases the namespace and name'],
    ['roundtrip', 'pkg:golang/x.org/A/b', 'pkg:golang/x.org/A/b', 'lowercases the namespace and name'],
    ['roundtrip', 'pkg:cpan/a', 'pkg:cpan/a', 'requires a namespace'],
    ['roundtrip', 'pkg:bazel/a', 'pkg:bazel/a', 'requires a version'],
    ['roundtrip', 'pkg:brew/A', 'pkg:brew/a', 'has no such type'],
    ['build', { type: 'opam', namespace: 'a', name: 'b' }, undefined, 'has no such type'],
    ['parse', 'pkg:git/h/a/b', { type: 'git', namespace: 'h', name: 'a/b' }, 'has no such type'],
    ['roundtrip', 'pkg:git/h/a/b', 'pkg:git/h/a/b'],
    ['roundtrip', 'pkg:brew/a%25@1', 'pkg:brew/a%25@1'],
    ['roundtrip', 'pkg:brew/a?1=b', undefined],
    ['roundtrip', 'pkg:npm/a%2B@1-RC', 'pkg:npm/a%2B@1-RC'],
    ['roundtrip', 'pkg:npm/A', 'pkg:npm/a'],
    ['roundtrip', 'pkg:cpan/A::B', undefined],
    ['roundtrip', 'pkg:deb/a', undefined],
  ])('%s %j gives %j', async ([op, input, expected, before]) => {
    const notes = await notesOn([{ op, input, expected, specRef: 'ECMA-427 5.6', tags: [] }]);
    expect(notes).toEqual(before ? [`newer than purl-spec v1.0.0, which ${before}`] : []);
  });

  test('is on no official case of v1.0.0', async (context) => {
    needsUpstream(context);
    expect(await notesOn(await casesOf(purl, join(UPSTREAM, 'purl-spec-v1.0.0/tests')))).toEqual([]);
  });

  test('knows as new just the types that v1.0.0 has no tests for', async (context) => {
    needsUpstream(context);
    const typesIn = (name) =>
      readdirSync(join(UPSTREAM, name, 'tests/types')).map((file) => file.replace('-test.json', ''));
    const old = typesIn('purl-spec-v1.0.0');
    const cases = [...(await casesOf(purl)), ...(await casesOf(purl, 'official'))];
    const noted = cases.flatMap(await purl.rules()).filter(({ note }) => note?.endsWith('no such type'));
    expect([...new Set(noted.map(({ text }) => text.split(' ')[0]))].sort()).toEqual(
      typesIn('purl-spec')
        .filter((type) => !old.includes(type))
        .sort(),
    );
  });
});

test.for([
  ['run', '--tag', 'type:brew'],
  ['fuzz', '--seed', '1', '--runs', '20'],
  ['crosscheck', 'purls.txt'],
])('%s puts rules on the results that did not pass', async (args) => {
  const cwd = folder({
    'echo.mjs': 'export const roundtrip = (text) => text;\nexport const build = () => "pkg:a/b";\n',
    'purls.txt': 'pkg:brew/A\npkg:brew/a\n',
  });
  const { report } = await conformkit('purl').json([...args, '--module', './echo.mjs'], { cwd });
  expect(report.summary.fail).toBeGreaterThan(0);
  for (const { status, rules } of report.results) {
    if (status === 'pass') expect(rules).toBeUndefined();
    else expect(rules[0].url).toContain(purl.official.commit);
  }
});
