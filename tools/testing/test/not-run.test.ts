import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, folder, ROOT } from '../harness.ts';

const vitest = command(join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--globals');
const check = (log, upstream) =>
  command(join(ROOT, 'tools/testing/check-not-run.js'))([join(folder({ log }), 'log')], {
    env: { CONFORMKIT_UPSTREAM: upstream },
  });

test('every kind of skipped test fails the CI run', async () => {
  const cwd = folder({
    'a.test.js': `test('runs', () => {});
      test.skipIf(true)('one', () => {});
      test.runIf(false)('two', () => {});
      describe.skip('group', () => test('three', () => {}));
      test('four', (context) => context.skip('needs a peer'));
      test.todo('five');`,
  });
  const run = await vitest(['--reporter', join(ROOT, 'tools/testing/skip-reporter.js')], { cwd });
  const { code, stdout } = await check(run.stdout);
  expect(code).toBe(1);
  expect(stdout.match(/(?<=NOT RUN: ")\w+/g)).toEqual(['one', 'two', 'three', 'four', 'five']);
  expect(stdout).toContain('"four" needs a peer');
});

test('missing upstream data is a warning only if none was given', async () => {
  const log = 'NOT RUN: "a" needs upstream data in CONFORMKIT_UPSTREAM\n';
  expect(await check(log)).toMatchObject({ code: 0, stdout: expect.stringContaining('INCOMPLETE') });
  expect((await check(log, 'data')).code).toBe(1);
  expect((await check(`${log}NOT RUN: the go starter needs go\n`)).code).toBe(1);
  expect(await check('ok    go\n')).toMatchObject({ code: 0, stdout: 'ok    every test and check ran\n' });
});
