import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { Parser } from 'tap-parser';
import { expect, test } from 'vitest';
import { folder, start } from '../../../tools/testing/harness.ts';
import { bad, DRIVER, good, suite, toy } from './toy.ts';

const HOSTILE = 'refuse \u001b[2J\u009b\u202e\r\nok 9 # SKIP ]]> <b>&"\' $(echo) \\ {';
const mixed = () => [
  'run',
  '--driver',
  DRIVER,
  '--suite',
  suite(
    good('a'),
    bad('b'),
    good('exit'),
    bad('w', { level: 'recommended' }),
    good('exotic'),
    good(HOSTILE, { specRef: HOSTILE }),
  ),
];

test.each(['pretty', 'json', 'tap', 'junit'])(
  '%s prints no control character from a case or a driver',
  async (reporter) => {
    const { stdout, stderr } = await toy([...mixed(), '--reporter', reporter, '--trace']);
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).toContain('\\u001b[2J');
  },
);

test('json keeps text exactly', async () => {
  expect((await toy.json(mixed())).report.results[5]).toMatchObject({ id: HOSTILE, rejection: HOSTILE });
});

test('a TAP parser reads each status', async () => {
  const events = Parser.parse((await toy([...mixed(), '--reporter', 'tap'])).stdout, { strict: true });
  const points = events.filter(([type]) => type === 'assert').map(([, point]) => point);
  expect(events[0]).toEqual(['version', 14]);
  expect(events.filter(([type]) => type === 'extra')).toEqual([]);
  const outcomeOf = ({ ok, todo, skip }) => {
    if (skip) return 'skip';
    return todo ? 'todo' : ok;
  };
  expect(points.map(outcomeOf)).toEqual([true, false, false, 'todo', 'skip', false]);
  expect(points[1].diag).toMatchObject({ expected: '"something else"', actual: '"B"' });
  expect(points[5].diag.rule).toBe(HOSTILE);
});

test('an XML parser reads the JUnit report', async () => {
  const out = join(folder(), 'new/junit.xml');
  const { stdout, stderr } = await toy([...mixed(), '--reporter', 'junit', '--out', out]);
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('6 cases: 1 pass, 2 fail')]);
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(readFileSync(out, 'utf8')).close();
  expect(tags[1].attributes).toMatchObject({ tests: '6', failures: '2', errors: '1', skipped: '2' });
  expect(tags.map(({ name }) => name).filter((name) => !/^(test|propert)/.test(name))).toEqual([
    'failure',
    'error',
    'skipped',
    'skipped',
    'failure',
  ]);
});

test('the rerun command runs that one case, whatever its id', async () => {
  const { report } = await toy.json(mixed());
  const { rerun } = report.results[5];
  const again = JSON.parse((await start('bash', ['-c', `${rerun} --reporter json`])).stdout);
  expect(again.results).toEqual([report.results[5]]);
});

test('colour is forced or forbidden by the environment', async () => {
  const args = ['run', '--suite', suite(bad('a'))];
  expect((await toy(args, { env: { FORCE_COLOR: '1' } })).stdout).toContain('\u001b[31m');
  expect((await toy(args, { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).not.toContain('\u001b');
});

test('a closed pipe changes neither the exit code nor standard error', async () => {
  const running = toy([
    'run',
    '--reporter',
    'json',
    '--suite',
    suite(...Array.from({ length: 3000 }, (_, n) => bad(`c${n}`))),
  ]);
  running.child.stdout.destroy();
  expect(await running).toMatchObject({ code: 1, stderr: '' });
});
