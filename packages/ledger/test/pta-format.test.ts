import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder } from '../../../tools/testing/harness.ts';

const ledger = conformkit('ledger');

function suite(ids, manifest, tests) {
  const cases = ids.map((id, index) => ({
    id,
    description: 'A comment.',
    spec_ref: 'comments.md',
    input: { inline: `; ${index}` },
    expected: { parse: 'success' },
  }));
  return folder({
    'manifest.json': JSON.stringify({ format: 'beancount', test_directories: ['a'], metadata: manifest }),
    'a/tests.json': JSON.stringify({ metadata: tests, tests: cases }),
  });
}

async function versionOf(path) {
  const module = join(folder({ 'm.mjs': 'export const load = () => ({ errors: [] });' }), 'm.mjs');
  const { report } = await ledger.json(['run', '--suite', path, '--module', module]);
  return report.suites[0].version;
}

test('spec_version is the version of the suite, and of a tests.json given alone', async () => {
  expect(await versionOf(join(suite(['a'], { spec_version: '2.4.0' }), 'a/tests.json'))).toBe('2.4.0');
  expect(await versionOf(suite(['a'], { spec_version: '2.4.0' }, { spec_version: '3.0.0' }))).toBe('3.0.0');
});

test('lint refuses forbidden ids, and an export has none and keeps the version', async () => {
  const root = suite(['fine-1', 'Big', 'big', 'a_b', 'é'], { spec_version: '2.4.0' });
  const { findings } = (await ledger.json(['lint', root])).report;
  expect(findings.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual(
    Array(3).fill('error invalid-id'),
  );

  const out = join(folder({}), 'out');
  await ledger(['export', '--suite', root, '--out', out]);
  const { tests } = JSON.parse(readFileSync(join(out, 'beancount/cases/tests.json'), 'utf8'));
  expect(tests.map(({ id }) => id)).toEqual(['fine-1', 'big', 'big-again', 'a-b', '-']);
  expect(tests[0].spec_ref).toBe('comments.md');
  expect(await versionOf(out)).toBe('2.4.0');
});
