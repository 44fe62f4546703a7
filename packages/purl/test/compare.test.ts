import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';

const BARE = { type: 'generic', name: 'a' };
const compare = (expected, actual) =>
  kit.operations.parse.compare({ ...BARE, ...actual }, { expected: { ...BARE, ...expected } });
const checksum = (value) => ({ qualifiers: { checksum: value } });

test.each([
  [{}, { namespace: null, version: '', qualifiers: {} }],
  [{}, { qualifiers: [] }],
  [{}, { scheme: 'pkg', purl: 'pkg:generic/a', _cache: {} }],
  [checksum('a:1,b:2'), checksum(['a:1', 'b:2'])],
])('where %j is expected, %j passes', (expected, actual) => {
  expect(compare(expected, actual)).toBeUndefined();
});

test.each([
  [{}, { namespace: [] }, 'namespace'],
  [{}, { version: {} }, 'version'],
  [{}, { subpath: [] }, 'subpath'],
  [{}, { version: false }, 'version'],
  [{}, { scheme: 'http' }, 'scheme'],
  [{}, { qualifiers: { a: '' } }, 'qualifiers'],
  [{}, { qualifiers: { a: null } }, 'qualifiers'],
  [{ version: '1' }, { version: 1 }, 'version'],
  [{ qualifiers: { a: '1' } }, { qualifiers: { a: '1', A: '1' } }, 'qualifiers'],
  [{ qualifiers: { a: '1' } }, { qualifiers: { a: ['1'] } }, 'qualifiers'],
  [checksum('1'), checksum([1]), 'qualifiers'],
  [checksum('a:1,b:2'), checksum([['a:1', 'b:2']]), 'qualifiers'],
  [checksum('a:1,b:2'), checksum(['a:1,b:2']), 'qualifiers'],
])('where %j is expected, %j fails', (expected, actual, component) => {
  expect(compare(expected, actual).kind).toContain(`wrong ${component}`);
});

test("a near miss of a component's name is pointed out", () => {
  expect(compare({ subpath: 'b' }, { subPath: 'b' }).message).toContain('"subPath". Did you mean "subpath"?');
});

test('every erratum names the answers that it supports', () => {
  const { errata } = JSON.parse(readFileSync(new URL('../errata.json', import.meta.url), 'utf8'));
  expect(errata.length).toBeGreaterThan(0);
  expect(errata.filter(({ answers }) => !answers?.length)).toEqual([]);
});

test('garbage is not disputed on an erratum', async (context) => {
  needsUpstream(context);
  const cwd = folder({
    'garbage.mjs': `export const parse = () => ({ type: 'x', name: 'y' });
      export const roundtrip = () => { throw new Error('no'); };`,
  });
  const purl = conformkit('purl');
  const run = async (...flags) =>
    (await purl.json(['run', '--suite', 'official', ...flags], { cwd })).report.results;
  const errata = (await run()).filter(({ status }) => status === 'disputed').map(({ id }) => id);
  const garbage = (await run('--module', 'garbage.mjs')).filter(({ id }) => errata.includes(id));
  // The case of the git erratum is only recommended.
  expect(garbage.map(({ status }) => status)).toEqual(['fail', 'warn', 'fail']);
});
