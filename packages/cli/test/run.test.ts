import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { bad, DRIVER, good, invalid, statuses, suite, toy } from './toy.ts';

test.each([
  ['a right answer', good('a'), [], 'pass', 0],
  ['a wrong answer', bad('a'), [], 'fail', 1],
  ['a right rejection', invalid('refuse'), [], 'pass', 0],
  ['a wrong rejection', good('refuse'), [], 'fail', 1],
  ['a missing rejection', invalid('a'), [], 'fail', 1],
  ['an allowed rejection', good('refuse', { mayReject: true }), [], 'pass', 0],
  ['a wrong answer where a rejection is allowed', bad('a', { mayReject: true }), [], 'fail', 1],
  ['a recommended case', bad('a', { level: 'recommended' }), [], 'warn', 0],
  ['a recommended case under --strict', bad('a', { level: 'recommended' }), ['--strict'], 'warn', 1],
  ['a crash on a recommended case', good('exit', { level: 'recommended' }), [], 'error', 1],
  ['a skip', bad('a', { skip: 'not yet' }), [], 'skip', 0],
  ['an unsupported case', invalid('exotic'), [], 'unsupported', 0],
])('%s', async (_, testCase, flags, status, exitCode) => {
  const { code, report } = await toy.json([
    'run',
    '--suite',
    suite(good('first'), testCase),
    '--driver',
    DRIVER,
    ...flags,
  ]);
  expect([statuses(report), code]).toEqual([['pass', status], exitCode]);
  expect(report.summary).toMatchObject({ total: 2, [status]: status === 'pass' ? 2 : 1 });
});

test('a run that judges nothing exits 2', async () => {
  const { code, stdout } = await toy([
    'run',
    '--suite',
    suite(good('exotic'), good('a', { skip: 'no' })),
    '--driver',
    DRIVER,
  ]);
  expect(code).toBe(2);
  expect(stdout).toContain('not one case was judged');
});

test('a crash of the reference is no rejection', async () => {
  const { report } = await toy.json([
    'run',
    '--suite',
    suite(invalid('', { id: 'a' }), invalid('b', { input: 5 })),
  ]);
  expect(statuses(report)).toEqual(['pass', 'error']);
});

test('files are staged, and removed afterwards', async () => {
  const TMPDIR = folder();
  const read = (id, text) =>
    good(id, { op: 'read', input: 'a/b é.txt', files: { 'a/b é.txt': text }, expected: text });
  const { report } = await toy.json(['run', '--suite', suite(read('one', '1\r\n'), read('two', '2'))], {
    env: { TMPDIR },
  });
  expect(statuses(report)).toEqual(['pass', 'pass']);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

describe('jobs and shards', () => {
  const cases = Array.from({ length: 60 }, (_, n) => {
    if (n === 30) return good('exit');
    return n % 7 === 6 ? bad(`c${n}`) : good(`c${n}`);
  });

  test.each([[[]], [['--fail-fast']]])('--jobs changes nothing in a run with %j', async (flags) => {
    const args = ['run', '--suite', suite(...cases), '--driver', DRIVER, ...flags];
    const [one, many] = await Promise.all([toy.json(args), toy.json([...args, '--jobs', '4'])]);
    expect(many.report).toEqual(one.report);
    expect([one.code, one.report.results.length]).toEqual([1, flags.length ? 7 : 60]);
  });

  test('shards share out the plain run in order', async () => {
    const args = ['run', '--suite', suite(...cases), '--driver', DRIVER];
    const { results } = (await toy.json(args)).report;
    for (const index of [0, 1, 2]) {
      const { report } = await toy.json([...args, '--shard', `${index + 1}/3`]);
      expect(report.results).toEqual(results.filter((_, n) => n % 3 === index));
    }
  });
});

describe('selecting', () => {
  const cases = [
    good('x/a', { tags: ['unicode'] }),
    good('x/y/b', { tags: ['edge'], level: 'recommended' }),
    good('[c]*', { op: 'echo' }),
  ];

  test.each([
    [
      ['--test', 'x/*'],
      ['x/a', 'x/y/b'],
    ],
    [['--test', '*b'], ['x/y/b']],
    [['--test', '[c]*'], ['[c]*']],
    [
      ['--tag', 'edge', '--tag', 'unicode'],
      ['x/a', 'x/y/b'],
    ],
    [['--op', 'shout', '--level', 'required'], ['x/a']],
  ])('%j', async (flags, ids) => {
    const { report } = await toy.json(['list', '--suite', suite(...cases), ...flags]);
    expect(report.cases.map(({ id }) => id)).toEqual(ids);
  });

  test.each([
    [['--tag', 'unicod'], 'Did you mean "unicode"?'],
    [['--op', 'shuot'], 'Did you mean "shout"?'],
    [['--test', 'nothing*'], 'no case id matches'],
    [['--tag', 'edge', '--op', 'echo'], 'no case matches all'],
    [['--reproter', 'json'], 'Did you mean --reporter?'],
    [['--reporter', 'junti'], 'Did you mean "junit"?'],
    [['--shard', '4/3'], 'I from 1 to N'],
    [['--jobs', '0'], 'whole number'],
    [['--timeout', '5s'], 'whole number'],
    [['--driver', 'a', '--module', 'b'], 'cannot be used with'],
    [['--module', 'missing.mjs'], 'missing.mjs: cannot read'],
    [['--update-baseline'], 'needs --baseline'],
    [['--out', '.'], 'it is a folder'],
  ])('%j is a usage error', async (flags, message) => {
    const { code, stdout, stderr } = await toy(['run', '--suite', suite(...cases), ...flags]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });
});

test('help has examples', async () => {
  const { code, stdout } = await toy(['run', '--help']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Examples:.*node \S+toy\.js run --module/s);
});
