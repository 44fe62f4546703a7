import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { reportOf, toy } from './toy.ts';

const GREEN = '#1a7f37';

/** A report whose case "out" is not claimed. */
function claiming(statuses, more) {
  const report = reportOf('x', { out: 'unsupported', ...statuses }, more);
  Object.assign(report.results[0], { unclaimed: true, message: 'not mine' });
  return report;
}

const show = async (report, reporter) =>
  (await toy(['report', 'r', '--reporter', reporter], { cwd: folder({ r: report }) })).stdout;

const fuzz = { seed: 1, runs: 9, failures: 0 };
const crosscheck = { against: { name: 'y', version: '1' }, agreed: 9, notCompared: {} };

test.for([
  [claiming({ a: 'pass' }), '1/1 pass, 1 not claimed', true],
  [claiming({ a: 'pass', b: 'unsupported' }), '1/2 pass, 1 not claimed', false],
  [claiming({}), 'no verdict, 1 not claimed', false],
  [claiming({ a: 'pass', b: 'unsupported' }, { fuzz }), '9/10 pass, 1 not claimed', false],
  [
    claiming(
      { a: 'pass' },
      { fuzz, crosscheck: { ...crosscheck, unsupported: { 'not mine': 5, later: 2 } } },
    ),
    '9/11 pass, 5 not claimed',
    false,
  ],
])('the badge counts what is claimed: %#', async ([report, text, isGreen]) => {
  const svg = await show(report, 'badge');
  expect(svg).toContain(`<title>toy: ${text}</title>`);
  expect(svg).toContain(' not claimed</text>');
  expect(svg.includes(GREEN)).toBe(isGreen);
});

test('markdown scores what is claimed, and counts the rest', async () => {
  expect(await show(claiming({ a: 'pass' }), 'markdown')).toMatch(
    /\| Claimed cases \| pass \| Score \| Not claimed \|.*✅ ok \| 1 \| 1 \| 100% \| 1 \|.*1 case not claimed.*: not mine/s,
  );
  expect(await show(claiming({}), 'markdown')).toContain('no verdict | 0 | 0 | none | 1 |');
});
