import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, start } from '../../../tools/testing/harness.ts';
import { bad, DRIVER, good, invalid, reportOf, suite, toy } from './toy.ts';

const run = async (cases, ...flags) =>
  (await toy(['run', '--suite', suite(...cases), '--driver', DRIVER, ...flags])).stdout;

async function shown(each, byId = { a: 'fail' }, ...flags) {
  const cwd = folder({ 'r.json': reportOf('mine', byId, {}, { kind: 'wrong output', ...each }) });
  return (await toy(['report', join(cwd, 'r.json'), ...flags])).stdout;
}

describe('the pretty report', () => {
  const alike = [good('refuse "one" at 1'), good('refuse "two" at 22')];

  test('gives each cause once, worst first', async () => {
    const harmsIn = (text) => text.match(/^[A-Z][A-Z ]+(?= {2})/gm);
    const cases = [bad('w', { level: 'recommended' }), invalid('i'), ...alike, good('exit')];
    const text = await run(cases);
    expect(harmsIn(text)).toEqual(['CRASH', 'REFUSED', 'ACCEPTED', 'WARNING']);
    expect(text).toMatch(/^REFUSED .* \(2 cases\)$/m);
    expect(text.match(/^ {4}rerun /gm)).toHaveLength(4);

    // The same mistake in a required case makes that cause the worst.
    const worse = await run([...cases, bad('b')]);
    expect(harmsIn(worse)).toEqual(['WRONG ANSWER', 'CRASH', 'REFUSED', 'ACCEPTED']);
    expect(worse).toMatch(/^WRONG ANSWER .* \(2 cases\)$/m);
  });

  test.each([['--verbose'], ['--test=refuse*']])('shows every case with %s', async (flag) => {
    const text = await run(alike, flag);
    for (const { id } of alike) expect(text).toContain(`\n  ${id}  shouts`);
  });

  test('shows only the members that differ, and the rule with its note and link', async () => {
    const actual = Object.fromEntries([...'abcdefghijklmnop'].map((key) => [key, key]));
    const rules = [{ text: 'Toy 1.2', note: 'new', url: 'https://example.com/#1.2' }];
    const text = await shown({ actual, expected: { ...actual, h: 1 }, rules }, { a: 'fail', b: 'pass' });
    expect(text).toContain('expected  {"h":1,…}\n    actual    {"h":"h",…}\n');
    expect(text).toContain('rule      Toy 1.2 (new) <https://example.com/#1.2>\n');
  });

  test('keeps huge values short, and shows where they differ', async () => {
    const digits = Array.from({ length: 9000 }, (_, n) => n).join('');
    const input = `${'a'.repeat(65_535)}!`;
    const text = await shown({ input, expected: `${digits}yes${digits}`, actual: `${digits}no${digits}` });
    expect(text).toMatch(/"⟨a × 65535⟩!"\n.*8999yes012.*\n.*8999no012/);
    expect(text.length).toBeLessThan(1200);
  });

  test('shows files first, and of a long one the lines that the failure mentions', async () => {
    const files = { f: Array.from({ length: 500 }, (_, n) => `field F${n}`).join('\n') };
    const text = await shown({ files, message: 'F300 is wrong' }, { a: 'fail', b: 'pass' });
    expect(text).toMatch(/file {6}f\n.*… lines 1 to 295\n.*field F300\n.*… lines 306 to 500\n {4}input/s);
  });

  test('counts what is not claimed apart from the score', async () => {
    const report = reportOf('mine', { a: 'pass', b: 'unsupported', c: 'unsupported' }, {}, { message: 'no' });
    report.results[2].unclaimed = true;
    const { stdout } = await toy(['report', join(folder({ 'r.json': report }), 'r.json')]);
    expect(stdout).toContain('UNSUPPORTED no (1 case)\nNOT CLAIMED no (1 case)\n');
    expect(stdout).toContain('2 cases: 1 pass, 1 unsupported; 1 more not claimed');
  });
});

describe('run --case', () => {
  test.skipIf(process.platform === 'win32').each([
    ['odd text', { op: 'shout', input: `it's "$(a)" \\ é\u202e\ud800\n`, expected: 'x' }],
    ['files', { op: 'read', input: 'f', files: { f: 'text' }, expected: 'x' }],
    ['a huge input', { op: 'shout', input: 'a'.repeat(65_535), expected: 'x', level: 'recommended' }],
  ])('prints a command that holds a case with %s', async (_, testCase) => {
    const { report } = await toy.json(['run', '--strict', '--case', JSON.stringify(testCase)]);
    const { rerun } = report.results[0];
    expect(rerun).toMatch(/^[ -~]{1,500}$/);
    const again = await start('sh', ['-c', `${rerun} --reporter json`]);
    expect([again.code, JSON.parse(again.stdout).results]).toMatchObject([1, [testCase]]);
  });

  test('names a case only if it has a description', async () => {
    const testCase = { op: 'shout', input: 'a', expected: 'x' };
    const secondLine = async (fields) =>
      (await toy(['run', '--case', JSON.stringify(fields)])).stdout.split('\n')[1];
    expect(await secondLine(testCase)).toBe('    input     "a"');
    expect(await secondLine({ ...testCase, description: 'Mine' })).toBe('  case  Mine');
  });

  test.each([
    [['{"op":'], '--case:1:7: '],
    [['{"op":"shuot","input":"a","expected":"A"}'], '--case: op: expected one of shout'],
    [['{"op":"read","input":"f","expected":"","fixtures":{"f":"f"}}'], '"fixtures" needs a case file'],
    [['case1:G0wA'], 'cut short or damaged'],
    [['case2:G0wA'], 'a newer version'],
    [['{}', '--baseline', 'known.json'], 'leave out the baseline'],
  ])('refuses %j', async (words, message) => {
    expect(await toy(['run', '--case', ...words])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
