import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, start } from '../../../tools/testing/harness.ts';

const roundtrip = (id, input, expected, more) => ({
  id,
  description: id,
  op: 'roundtrip',
  input,
  expected,
  ...more,
});
const cases = [
  roundtrip('same', 'pkg:generic/a', 'pkg:generic/a'),
  roundtrip('folds', 'pkg:GENERIC/a', 'pkg:generic/a'),
  roundtrip('advice', 'pkg:/generic/a', 'pkg:generic/a', { level: 'recommended' }),
  {
    id: 'builds',
    description: 'builds',
    op: 'build',
    input: { type: 'generic', name: 'a' },
    expected: 'pkg:generic/a',
  },
];

function project(body, files) {
  const cwd = folder({
    'package.json': { type: 'module' },
    'cases.json': { formatVersion: 1, kit: 'purl', cases },
    'a.test.ts': `import { build, parse } from '@conformkit/purl';
import { kit } from '@conformkit/purl/kit';
import { conformance } from ${JSON.stringify(join(ROOT, 'packages/vitest/dist/index.js'))};
${body}`,
    ...files,
  });
  symlinkSync(join(ROOT, 'packages/vitest/node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

async function vitest(cwd) {
  const { code, stdout } = await start(
    process.execPath,
    [
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--no-cache',
      '--reporter=json',
      '--outputFile=out.json',
      '--reporter=default',
    ],
    { cwd, env: { NO_COLOR: '1' } },
  ).then((outcome) => ({ ...outcome, stdout: outcome.stdout + outcome.stderr }));
  const [{ assertionResults }] = JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8')).testResults;
  return { code, stdout, statuses: assertionResults.map(({ status }) => status) };
}

const lazy = (options) =>
  `await conformance(kit, { roundtrip: (text) => text }, { suites: ['cases.json'], ${options} });`;

test('only a pass passes, and a failure has a diff', async () => {
  const { code, stdout, statuses } = await vitest(project(lazy('')));
  expect([code, statuses]).toEqual([1, ['passed', 'failed', 'skipped', 'skipped']]);
  expect(stdout).toMatch(/Expected: "pkg:generic\/a"\s+Received: "pkg:GENERIC\/a"/);
});

test('a baseline excuses a failure, and an outdated entry fails', async () => {
  const known = { baselineVersion: 1, kit: 'purl', entries: [{ id: 'same' }, { id: 'folds' }] };
  const { statuses } = await vitest(
    project(lazy("baseline: 'known.json', ops: ['roundtrip']"), { 'known.json': known }),
  );
  expect(statuses).toEqual(['failed', 'skipped', 'skipped']);
});

test('generated cases pass on a sound library, in this process or another', async () => {
  const body = `await conformance(kit, { parse, build, roundtrip: (text) => build(parse(text)) }, { suites: [], generated: { count: 30 } });
await conformance(kit, { module: 'library.mjs' }, { suites: ['cases.json'], tests: ['same'] });`;
  const { code, statuses } = await vitest(
    project(body, { 'library.mjs': 'export const roundtrip = (text) => text;' }),
  );
  expect([code, statuses]).toEqual([0, Array(31).fill('passed')]);
});

test('a library that answers nothing does not pass', async () => {
  const { code, stdout } = await vitest(project("await conformance(kit, {}, { suites: ['cases.json'] });"));
  expect(code).toBe(1);
  expect(stdout).toContain('Not one case was judged');
});

test('inputs and the names of operations are typed', async () => {
  const cwd = project(`await conformance(kit, { parse, build, roundtrip: (text) => text.trim() });
await conformance(kit, { parse: (text) => text.toFixed() });
await conformance(kit, { prase: parse });`);
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'a.test.ts'];
  const { stdout } = await start(join(ROOT, 'node_modules/.bin/tsc'), options, { cwd });
  expect(stdout.match(/^a\.test\.ts\(\d+/gm), stdout).toEqual(['a.test.ts(5', 'a.test.ts(6']);
});
