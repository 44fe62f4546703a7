import { Parser } from 'tap-parser';
import { describe, expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { reportOf, toy } from './toy.ts';

const show = (r, reporter, ...flags) =>
  toy(['report', 'r', '--reporter', reporter, ...flags], { cwd: folder({ r }) });

/** A report whose results have these fields, by id. */
function reportWith(byId, more) {
  const statuses = Object.fromEntries(Object.entries(byId).map(([id, { status }]) => [id, status]));
  const report = reportOf('x', statuses, more);
  return { ...report, results: report.results.map((result) => ({ ...result, ...byId[result.id] })) };
}

describe('unsupported cases that fail the run', () => {
  const lost = { status: 'unsupported', unexpected: true, message: 'no shout' };
  const report = reportWith({
    a: { status: 'pass' },
    old: { status: 'known', was: 'error', reason: 'bug 7' },
    other: { status: 'unsupported', unclaimed: true, message: 'only ASCII' },
    ...Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`lost-${n}`, lost])),
  });

  test('are JUnit failures', async () => {
    const { code, stdout } = await show(report, 'junit');
    expect(code).toBe(1);
    expect(stdout).toContain('tests="23" failures="20" errors="0" skipped="2"');
    expect(stdout).toContain('message="unsupported, and not in the baseline: no shout"');
    expect(stdout).toContain('<skipped message="unsupported: not claimed: only ASCII"');
  });

  test('fail in TAP', async () => {
    const events = Parser.parse((await show(report, 'tap')).stdout, { strict: true });
    const points = events.filter(([type]) => type === 'assert').map(([, point]) => point);
    expect(points.filter(({ ok, todo, skip }) => !ok && !todo && !skip)).toHaveLength(20);
    expect([points[1].diag.was, points[2].skip]).toEqual(['error', 'unsupported: not claimed: only ASCII']);
  });

  test.each(['pretty', 'markdown'])('are one group in %s, with the cause', async (reporter) => {
    const { stdout } = await show(report, reporter);
    expect(stdout).toContain('no shout (20 cases)\n  lost-0\n');
    expect(stdout).toContain('the baseline does not list them');
    expect(stdout).not.toContain('lost-19');
    expect((await show({ ...report, failUnsupported: true }, reporter)).stdout).toContain(
      '--fail-unsupported is set',
    );
  });

  test('are counted', async () => {
    const { stdout } = await show(report, 'pretty', '--verbose');
    expect(stdout).toContain('22 cases: 1 pass, 20 unsupported (20 unexpected), 1 known');
    expect(stdout).toContain('old  error: bug 7');
  });

  test('make the badge red', async () => {
    expect((await show(report, 'badge')).stdout).toContain('#cf222e');
  });
});

test.each(['pretty', 'tap', 'junit', 'markdown', 'html'])(
  '%s names what was never judged',
  async (reporter) => {
    const report = reportOf('x', { a: 'pass' }, { neverJudged: ['operation read'] });
    expect(await show(report, reporter)).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('no case was judged for: operation read'),
    });
  },
);

test('a failed run also names what was never judged', async () => {
  const report = reportOf('x', { a: 'fail' }, { neverJudged: ['operation read'] });
  expect(await show(report, 'pretty')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('operation read'),
  });
});

test('fuzz tells known findings from new ones, and shows outdated entries briefly', async () => {
  const finding = { count: 3, traits: [], also: [] };
  const nowPassing = Array.from({ length: 300 }, (_, n) => `fixed-${n}`);
  const report = reportWith(
    {
      fresh: { status: 'fail', kind: 'wrong output', finding },
      familiar: { status: 'known', was: 'fail', kind: 'wrong output', finding },
    },
    { fuzz: { seed: 1, runs: 10, failures: 6 }, staleBaseline: { nowPassing, noSuchCase: ['gone'] } },
  );
  const { stdout } = await show(report, 'pretty');
  expect(stdout).toContain('6 failed, 1 new finding, 1 known finding');
  expect(stdout).toMatch(/fresh.*301 entries.*fixed-0 .*290 more.*gone /s);
  expect(stdout).not.toContain('familiar');
  expect((await show(report, 'pretty', '--verbose')).stdout).toMatch(/KNOWN FINDING.*familiar/s);
  expect((await show(report, 'markdown')).stdout).toContain('| 10 | 4 | 3 | 3 |');
});
