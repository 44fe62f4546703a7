import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  command,
  conformkit,
  folder,
  needsPeer,
  needsUpstream,
  PEERS,
  PYTHON,
  UPSTREAM,
} from '../../../tools/testing/harness.ts';

const purl = conformkit('purl');
const upstreamFile = (tests, version = '0.2') =>
  join(
    folder({ 't.json': { $schema: `https://example.com/purl-test.schema-${version}.json`, tests } }),
    't.json',
  );
const upstreamTest = (test_group, test_type, input, more) => ({
  description: 'd',
  test_group,
  test_type,
  input,
  ...more,
});

test('the reference passes the whole own suite, through both commands', async () => {
  const { code, report } = await purl.json(['run', '--strict']);
  expect([code, report.summary.pass]).toEqual([0, report.summary.total]);
  const alone = await command(join(import.meta.dirname, '../bin/conformkit-purl.js')).json([
    'run',
    '--strict',
  ]);
  expect(alone.report).toEqual(report);
});

test.each([
  ['0.1', 'base', 'advanced', 'roundtrip', 'expected_failure_reason'],
  ['0.2', 'required', 'recommended', 'validate', 'expected_message'],
])('reads test schema %s', async (version, required, recommended, roundtrip, reason) => {
  const tests = [
    upstreamTest(required, 'parse', 'pkg:generic/a', {
      expected_output: { type: 'generic', name: 'a', version: '', qualifiers: {} },
    }),
    upstreamTest(recommended, roundtrip, 'pkg:GENERIC/a', { expected_output: 'pkg:generic/b' }),
    upstreamTest(
      required,
      'build',
      { type: 'generic', name: 'a' },
      { expected_failure: true, [reason]: 'for a reason' },
    ),
  ];
  const { report } = await purl.json(['run', '--suite', upstreamFile(tests, version)]);
  expect(report.results).toMatchObject([
    { op: 'parse', status: 'pass' },
    { op: 'roundtrip', status: 'warn', message: 'wrong name (ECMA-427 5.6.4)' },
    { op: 'build', status: 'fail', message: 'accepted an invalid input: for a reason' },
  ]);
});

test('ids survive reordering and rewording, and duplicates are numbered', async () => {
  const [a, b] = ['a', 'b'].map((name) =>
    upstreamTest('required', 'validate', `pkg:x/${name}`, { expected_output: `pkg:x/${name}` }),
  );
  const ids = async (tests) =>
    (await purl.json(['list', '--suite', upstreamFile(tests)])).report.cases.map(({ id }) => id);
  const [idOfA, idOfB] = await ids([a, b]);
  expect(await ids([{ ...b, description: 'other' }, a, a])).toEqual([idOfB, idOfA, `${idOfA}~2`]);
});

test.each([
  [upstreamTest('required', 'parse', 'pkg:x/a'), /tests\[0\]: expected an "expected_output"/],
  [
    upstreamTest('required', 'build', 'pkg:x/a', { expected_output: 'pkg:x/a' }),
    /:8:7: tests\[0\].input: expected object/,
  ],
  [upstreamTest('basic', 'parse', 'pkg:x/a'), /:6:7: tests\[0\].test_group: expected one of/],
])('places a mistake in an upstream file: %#', async (upstream, message) => {
  expect(await purl(['run', '--suite', upstreamFile([upstream])])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('the reference passes the official suite but for the errata, by name and by path', async (context) => {
  needsUpstream(context);
  const { report } = await purl.json(['run', '--suite', 'official', '--strict']);
  expect(report.summary).toMatchObject({ total: 586, pass: 583, disputed: 3 });
  expect(report.suites[0].version).toBe('16f3d0e');
  expect((await purl.json(['run', '--suite', join(UPSTREAM, 'purl-spec')])).report.summary).toEqual(
    report.summary,
  );
  expect((await purl.json(['run', '--suite', join(UPSTREAM, 'purl-spec-v1.0.0')])).report.summary.total).toBe(
    497,
  );
});

test.for([
  ['node_modules/packageurl-js', ['--module', join(PEERS, 'purl/packageurl-js.mjs')], 508],
  [PYTHON, ['--driver', `"${PYTHON}" "${PEERS}/purl/packageurl_python.py"`], 503],
])('a real library scores what an independent count gave: %#', async ([peer, flags, pass], context) => {
  needsUpstream(context);
  needsPeer(context, peer);
  const { code, report } = await purl.json(['run', '--suite', 'official', ...flags]);
  expect([code, report.summary.pass]).toEqual([1, pass]);
});
