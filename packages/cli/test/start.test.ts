import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: join(import.meta.dirname, '..'), encoding: 'utf8' });

test('a command that can never finish does not exit 0', () => {
  const { status, stderr } = node(
    '--input-type=module',
    '--eval',
    `import { runKitsCommand } from './dist/index.js';
     runKitsCommand('toys', new URL('./', import.meta.url), { toy: () => new Promise(() => {}) });`,
  );
  expect(stderr).toContain('waiting for something that cannot happen');
  expect(status).toBe(2);
});

test.each([['../conformkit/bin/conformkit.js', 'purl'], ['../purl/bin/conformkit-purl.js']])(
  '%s also starts where Node cannot require an ES module',
  (...command) => {
    const { status, stdout } = node('--no-experimental-require-module', ...command, 'run', '--op', 'build');
    expect(stdout).toMatch(/\d+ pass/);
    expect(status).toBe(0);
  },
);
