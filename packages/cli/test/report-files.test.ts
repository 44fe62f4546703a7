import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { caseFile, good, reportOf, toy } from './toy.ts';

const LARGE = `start\n${'<line>\n'.repeat(40_000)}the very end\n`;
const copiesIn = (text) => text.split('the very end').length - 1;
const withFile = (id, text, more) => good(id, { files: { 'a.txt': text }, ...more });
const failing = (count, text) =>
  Array.from({ length: count }, (_, n) => withFile(`f${n}`, text, { expected: 'other' }));
const project = (...cases) => ({ cwd: folder({ 'cases.json': caseFile(cases) }) });
const RUN = ['run', '--suite', 'cases.json'];
const filesOf = ({ files, fileRefs = {} }, { fileTexts }) =>
  files ?? Object.fromEntries(Object.entries(fileRefs).map(([name, key]) => [name, fileTexts[key]]));

test('a small report is version 1, with files inline on its failures', async () => {
  const { report } = await toy.json(RUN, project(withFile('p', 'mine'), ...failing(3, LARGE)));
  const [pass, ...failures] = report.results;
  expect(report.reportVersion).toBe(1);
  expect(failures.map(({ files }) => files)).toEqual(Array(3).fill({ 'a.txt': LARGE }));
  expect([pass.files, filesOf(pass, report)]).toEqual([undefined, { 'a.txt': 'mine' }]);
});

test('a large report holds each text once, and its shards merge', async () => {
  // Both would be the same in UTF-8.
  const rawBytes = [withFile('x', '\udc80'), withFile('y', '\udc81')];
  const cases = [withFile('p', LARGE), ...rawBytes, ...failing(60, LARGE)];
  const options = project(...cases);
  const { report, stdout } = await toy.json(RUN, options);
  expect([report.reportVersion, copiesIn(stdout)]).toEqual([2, 1]);
  expect(report.results.map((result) => filesOf(result, report))).toEqual(cases.map(({ files }) => files));
  for (const n of [1, 2])
    await toy([...RUN, '--shard', `${n}/2`, '--reporter', 'json', '--out', `${n}`], options);
  expect((await toy.json(['report', '1', '2'], options)).report).toEqual(report);
});

test.each([
  [['junit'], 0],
  [['tap'], 0],
  [['html'], 1],
  [['markdown', '--verbose'], 1],
  [['pretty', '--verbose'], 1],
])('%j does not repeat a large file', async (reporter, copies) => {
  const { stdout } = await toy([...RUN, '--reporter', ...reporter], project(...failing(60, LARGE)));
  expect(copiesIn(stdout)).toBe(copies);
  expect(stdout).toContain('start');
  expect(stdout.length).toBeLessThan(1_000_000);
});

test.each(['junit', 'tap'])('%s cuts huge values, but shows where they differ', async (reporter) => {
  const side = 'x'.repeat(100_000);
  const huge = good('h', { op: 'echo', input: `${side}mine${side}`, expected: `${side}theirs${side}` });
  const { stdout } = await toy([...RUN, '--reporter', reporter], project(huge));
  expect(stdout).toMatch(/expected: .*xtheirsx.* of 200008 characters.*\n *actual: .*xminex/);
  expect(stdout.length).toBeLessThan(10_000);
});

test('a scoreboard shares texts among its reports and their findings, and is read again', async () => {
  const files = { 'a.txt': LARGE };
  const finding = {
    count: 9,
    traits: [],
    also: failing(8, LARGE).map((also) => ({ ...also, status: 'fail' })),
  };
  const cwd = folder(
    Object.fromEntries(
      ['x', 'y'].map((name) => [name, reportOf(name, { a: 'fail' }, {}, { files, finding })]),
    ),
  );
  await toy(['report', 'x', 'y', '--reporter', 'json', '--out', 'both'], { cwd });
  const { report: board, stdout } = await toy.json(['report', 'both'], { cwd });
  expect([board.scoreboardVersion, copiesIn(stdout)]).toEqual([2, 1]);
  expect(filesOf(board.reports[1].results[0].finding.also[7], board)).toEqual(files);
});

test('list has files inline until that gets large', async () => {
  const list = (count) => toy.json(['list', '--suite', 'cases.json'], project(...failing(count, LARGE)));
  const [small, large] = [await list(2), await list(30)];
  expect(small.report).toMatchObject({ listVersion: 1, cases: [{}, { files: { 'a.txt': LARGE } }] });
  expect([large.report.listVersion, copiesIn(large.stdout)]).toEqual([2, 1]);
  expect(filesOf(large.report.cases[29], large.report)).toEqual({ 'a.txt': LARGE });
});

test('a reference to no text is refused, with its place', async () => {
  const cwd = folder({ r: reportOf('x', { a: 'fail' }, {}, { fileRefs: { f: 'constructor' } }) });
  expect(await toy(['report', 'r'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/r:\d+:\d+: results\[0\]\.fileRefs\.f: "fileTexts" has no key/),
  });
});

describe('what release 1.0.0 wrote', () => {
  const cwd = join(import.meta.dirname, 'fixtures/reports-1.0.0');
  const stored = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));

  const withoutCauses = ({ causes, reports, ...rest }) => ({ ...rest, reports: reports?.map(withoutCauses) });

  test.each(['fuzz.report', 'scoreboard.report'])('%s opens whole', async (name) => {
    expect(withoutCauses((await toy.json(['report', name], { cwd })).report)).toEqual(stored(name));
  });

  test('shards merge as they did then', async () => {
    const { code, report } = await toy.json(['report', 'shard-2.report', 'shard-1.report'], { cwd });
    expect([code, withoutCauses(report)]).toEqual([1, stored('scoreboard.report').reports[0]]);
    expect(report.causes).toMatchObject([{ harm: 'wrong-answer', cases: ['wrong', 'also-wrong'] }]);
  });

  test('it compares with a report of version 2', async () => {
    const options = project(
      withFile('right', '', { expected: 'other' }),
      withFile('wrong', ''),
      ...failing(30, LARGE),
    );
    await toy([...RUN, '--reporter', 'json', '--out', 'now'], options);
    const before = [1, 2].map((n) => join(cwd, `shard-${n}.report`));
    const { code, report } = await toy.json(['report', ...before, 'now', '--compare'], options);
    expect([code, report.comparison.newlyFailing[0].id]).toEqual([1, 'right']);
    expect(report.comparison.newlyPassing).toMatchObject([{ id: 'wrong' }]);
  });
});
