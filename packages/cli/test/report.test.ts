import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { bad, caseFile, good, reportOf, toy } from './toy.ts';

const five = caseFile([good('a'), bad('b'), good('c'), good('d'), good('e')]);
const withoutReruns = ({ results, ...rest }) => ({
  ...rest,
  results: results.map((result) => ({ ...result, rerun: '' })),
});

async function shard(cwd, part, name, ...more) {
  await toy(['run', '--suite', 'cases.json', '--shard', part, '--reporter', 'json', '--out', name, ...more], {
    cwd,
  });
  return name;
}

test('merged shards are the whole run, in any order, with its exit code', async () => {
  const cwd = folder({ 'cases.json': five });
  const files = await Promise.all([3, 1, 2].map((index) => shard(cwd, `${index}/3`, `${index}.json`)));
  const merged = await toy.json(['report', ...files], { cwd });
  const whole = await toy.json(['run', '--suite', 'cases.json'], { cwd });
  expect(merged.code).toBe(1);
  expect(withoutReruns(merged.report)).toEqual(withoutReruns(whole.report));
});

test('shards that do not fit together are refused', async () => {
  const cwd = folder({ 'cases.json': five });
  await Promise.all([
    shard(cwd, '1/2', 'one'),
    shard(cwd, '2/2', 'two'),
    shard(cwd, '2/3', 'third'),
    shard(cwd, '2/2', 'filtered', '--op', 'shout'),
  ]);
  writeFileSync(join(cwd, 'cases.json'), JSON.stringify(caseFile([good('a'), good('z')])));
  await shard(cwd, '2/2', 'newer');
  for (const [files, cause] of [
    [['one'], 'shard 2/2'],
    [['one', 'two', 'two'], 'overlap'],
    [['one', 'third'], 'different numbers of shards'],
    [['one', 'filtered'], 'different filters'],
    [['one', 'newer'], 'different suite versions'],
  ]) {
    expect(await toy(['report', ...files], { cwd })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
});

test('a shard that was cut short leaves the whole without a verdict', async () => {
  const incomplete = { cause: 'interrupted', message: 'interrupted', notRun: 1 };
  const cwd = folder({
    one: reportOf('x', { a: 'pass' }, { shard: { index: 1, count: 2 } }),
    two: reportOf('x', {}, { shard: { index: 2, count: 2 }, incomplete }),
  });
  expect(await toy.json(['report', 'one', 'two'], { cwd })).toMatchObject({
    code: 2,
    report: { incomplete },
  });
});

test.for([
  [{ cases: [] }, 'not a report'],
  [reportOf('x', { a: 'pass' }, { reportVersion: 3 }), 'upgrade'],
  [reportOf('x', { a: 'pass' }, { kit: 'other' }), '"other"'],
  [reportOf('x', { a: 'fail' }, { summary: { total: 1, pass: 1 } }), 'the results hold'],
  [reportOf('x', { a: 'splendid' }), 'status'],
])('a bad file is named, with the cause: %#', async ([content, cause]) => {
  const { code, stderr } = await toy(['report', 'r.json'], { cwd: folder({ 'r.json': content }) });
  expect(code).toBe(2);
  expect(stderr).toContain('r.json');
  expect(stderr).toContain(cause);
});

test('every digit of a number survives', async () => {
  const text = JSON.stringify(reportOf('x', { a: 'pass' })).replace(
    '"input":"a"',
    '"input":9007199254740993',
  );
  expect((await toy(['report', 'r', '--reporter', 'json'], { cwd: folder({ r: text }) })).stdout).toContain(
    '9007199254740993',
  );
});

test.each([
  ['pass', 'unsupported', 1],
  ['fail', 'error', 1],
  ['fail', 'unsupported', 0],
  ['error', 'fail', 0],
])('--compare on a case that goes from %s to %s exits %i', async (before, after, code) => {
  const cwd = folder({
    old: reportOf('x', { a: before, b: 'pass' }),
    new: reportOf('x', { a: after, b: 'pass' }),
  });
  expect((await toy(['report', 'old', 'new', '--compare'], { cwd })).code).toBe(code);
});

test('two runs of one implementation are compared', async () => {
  const cwd = folder({
    old: reportOf('x', { a: 'pass', b: 'fail', c: 'fail', d: 'pass', e: 'pass', f: 'fail' }),
    new: reportOf('x', { a: 'error', b: 'pass', c: 'fail', d: 'unsupported', f: 'known', g: 'fail' }),
  });
  const { report } = await toy.json(['report', 'old', 'new'], { cwd });
  const ids = Object.values(report.comparison).map((moves) => moves.map(({ id }) => id).join(''));
  expect(ids).toEqual(['ag', 'b', 'de']);
  expect(await toy(['report', 'old', 'new', '--compare'], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('a: pass → error'),
  });
  expect((await toy(['report', 'old', 'old', '--compare'], { cwd })).code).toBe(0);
});

test('implementations stand side by side, and that file can be read again', async () => {
  const suites = [{ name: 'cases', version: '2.0.0', sha256: 'bb' }];
  const cwd = folder({ x: reportOf('x', { a: 'pass' }), y: reportOf('y', { a: 'known' }, { suites }) });
  await toy(['report', 'x', 'y', '--reporter', 'json', '--out', 'both'], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, 'both'), 'utf8')).comparison).toBeUndefined();
  expect((await toy(['report', 'both'], { cwd })).stdout).toMatch(
    /x 1 +1 case: 1 pass\n +y 1 +1 case: 0 pass, 1 known\n.*different versions/,
  );
  expect((await toy(['report', 'both', '--reporter', 'junit'], { cwd })).code).toBe(2);
});

test("markdown keeps others' text inside code", async () => {
  const cwd = folder({ r: reportOf('a|b `c` <img>', { '```\n# <h1>': 'fail' }) });
  const { stdout } = await toy(['report', 'r', '--reporter', 'markdown'], { cwd });
  expect(stdout).toContain('| `` a\\u007cb `c` <img> 1 `` | ❌ failed | 1 | 0 | 1 |');
  expect(stdout).toContain('- Example: ```` ```\\n# <h1> ````');
  expect(stdout).toContain('`````markdown\n');
});

test.for([
  [{ a: 'pass' }, '1/1 pass', '#1a7f37'],
  [{ a: 'pass', b: 'unsupported' }, '1/2 pass', '#9a6700'],
  [{ a: 'pass', b: 'fail' }, '1/2 pass', '#cf222e'],
  [{ a: 'skip' }, 'no verdict', '#6e7781'],
])('the badge is green only when all passed: %j', async ([statuses, text, colour]) => {
  const { stdout } = await toy(['report', 'r', '--reporter', 'badge'], {
    cwd: folder({ r: reportOf('x', statuses) }),
  });
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (found) => texts.push(found));
  parser.write(stdout).close();
  expect(texts).toContain(text);
  expect(stdout).toContain(colour);
});

test.for([
  [{ incomplete: { cause: 'fail-fast', message: 'stopped', notRun: 1 } }, 'cut short'],
  [{ filters: { tests: ['a'] } }, 'different filters'],
])('--compare refuses a run that could hide a new failure: %j', async ([more, cause]) => {
  const cwd = folder({
    whole: reportOf('x', { a: 'fail', b: 'pass' }),
    part: reportOf('x', { a: 'fail' }, more),
  });
  for (const files of [
    ['whole', 'part'],
    ['part', 'whole'],
  ])
    expect(await toy(['report', ...files, '--compare'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
});

test('shards must agree on superseded cases, but not on the order of their filters', async () => {
  const cwd = folder({ 'cases.json': five });
  await Promise.all([
    shard(cwd, '1/2', 'one', '--test', 'a', '--test', 'c'),
    shard(cwd, '2/2', 'two', '--test', 'c', '--test', 'a'),
    shard(cwd, '2/2', 'wider', '--test', 'a', '--test', 'c', '--include-superseded'),
  ]);
  expect((await toy(['report', 'one', 'two'], { cwd })).code).toBe(0);
  expect((await toy(['report', 'one', 'wider'], { cwd })).stderr).toContain('different filters');
});

test('a report that is read is not overwritten', async () => {
  const cwd = folder({ r: reportOf('x', { a: 'pass' }) });
  expect((await toy(['report', 'r', '--out', './r'], { cwd })).code).toBe(2);
  expect(JSON.parse(readFileSync(join(cwd, 'r'), 'utf8')).kit).toBe('toy');
});
