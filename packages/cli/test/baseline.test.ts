import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { bad, DRIVER, good, statuses, suite, toy } from './toy.ts';

function baseline(...entries) {
  return join(folder({ 'known.json': { baselineVersion: 1, kit: 'toy', entries } }), 'known.json');
}
const entriesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).entries;

test('an update adopts every failure, sorted, and a new one still fails the run', async () => {
  const cwd = folder();
  const cases = [bad('z'), good('m'), good('exit'), bad('a', { level: 'recommended' })];
  const args = ['run', '--driver', DRIVER, '--baseline', 'ci/known.json', '--strict', '--suite'];
  expect((await toy([...args, suite(...cases)], { cwd })).stderr).toContain('--update-baseline creates it');
  expect((await toy([...args, suite(...cases), '--update-baseline'], { cwd })).code).toBe(0);
  expect(entriesIn(join(cwd, 'ci/known.json'))).toEqual(
    Object.entries({ a: 'warn', exit: 'error', z: 'fail' }).map(([id, status]) => ({
      id,
      status,
      description: `shouts ${id}`,
      reason: '',
    })),
  );
  expect(readdirSync(join(cwd, 'ci'))).toEqual(['known.json']);

  const same = await toy.json([...args, suite(...cases)], { cwd });
  expect([same.code, statuses(same.report)]).toEqual([0, ['known', 'pass', 'known', 'known']]);
  expect((await toy([...args, suite(...cases, bad('new'))], { cwd })).code).toBe(1);
});

test('an entry that passes or names no case exits 1, and an update removes only those', async () => {
  const file = baseline({ id: 'a', reason: 'by design' }, { id: 'b' }, { id: 'gone' });
  const args = ['run', '--suite', suite(bad('a'), good('b')), '--baseline', file];
  const { code, report } = await toy.json(args);
  expect([code, report.staleBaseline]).toEqual([1, { nowPassing: ['b'], noSuchCase: ['gone'] }]);
  await toy([...args, '--update-baseline']);
  expect(entriesIn(file)).toEqual([{ id: 'a', status: 'fail', reason: 'by design' }]);
});

test.each([[['--test', 'a']], [['--shard', '1/2']]])(
  'a run with %j leaves the other entries alone',
  async (flags) => {
    const entries = [{ id: 'a' }, { id: 'b', reason: 'keep me' }, { id: 'gone' }];
    const file = baseline(...entries);
    const args = ['run', '--suite', suite(bad('a'), good('b')), '--baseline', file, ...flags];
    expect((await toy(args)).code).toBe(0);
    await toy([...args, '--update-baseline']);
    expect(entriesIn(file)).toEqual([{ id: 'a', status: 'fail' }, ...entries.slice(1)]);
  },
);

test('a run without a verdict does not touch the baseline', async () => {
  const file = baseline({ id: 'b', reason: 'keep me' });
  const before = readFileSync(file, 'utf8');
  const { code } = await toy([
    'run',
    '--suite',
    suite(good('exotic')),
    '--driver',
    DRIVER,
    '--baseline',
    file,
    '--update-baseline',
  ]);
  expect([code, readFileSync(file, 'utf8')]).toEqual([2, before]);
});

test('a broken baseline is refused, not overwritten', async () => {
  const file = baseline({ id: 'a', raeson: 'typo' });
  const { code, stderr } = await toy([
    'run',
    '--suite',
    suite(bad('a')),
    '--baseline',
    file,
    '--update-baseline',
  ]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/known.json:7:7: .*Did you mean "reason"/);
  expect(entriesIn(file)).toEqual([{ id: 'a', raeson: 'typo' }]);
});
