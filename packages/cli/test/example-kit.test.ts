import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, ROOT } from '../../../tools/testing/harness.ts';

test('the example kit runs, lints and fuzzes outside the repository', async () => {
  const cwd = folder({
    'unpadded.mjs':
      "export const encode = (bytes) => bytes.map((byte) => byte.toString(16)).join('').toUpperCase();",
  });
  cpSync(join(ROOT, 'examples/base16'), cwd, { recursive: true });
  mkdirSync(join(cwd, 'node_modules/@conformkit'), { recursive: true });
  symlinkSync(join(ROOT, 'packages/cli'), join(cwd, 'node_modules/@conformkit/cli'));
  symlinkSync(
    realpathSync(join(ROOT, 'packages/core/node_modules/fast-check')),
    join(cwd, 'node_modules/fast-check'),
  );
  symlinkSync(join(cwd, 'suite'), join(cwd, 'node_modules/suite-base16'));
  const base16 = command(join(cwd, 'command.js'));

  const { report } = await base16.json(['run'], { cwd });
  expect(report).toMatchObject({
    summary: { total: 2, pass: 2 },
    suites: [{ name: 'suite-base16', version: '1.0.0' }],
  });
  expect((await base16(['lint', '--strict'], { cwd })).code).toBe(0);
  expect((await base16(['fuzz', '--seed', '1', '--runs', '100'], { cwd })).code).toBe(0);
  const fuzzed = await base16.json(['fuzz', '--seed', '1', '--runs', '100', '--module', 'unpadded.mjs'], {
    cwd,
  });
  expect(fuzzed.report.results.filter(({ finding }) => finding)).toMatchObject([
    { input: [0], expected: '00', actual: '0' },
  ]);
});
