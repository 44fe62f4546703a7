import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, start } from '../../../tools/testing/harness.ts';
import { DRIVER, TOY, toy } from './toy.ts';

const MODULE = `export const shout = (text) => (text.includes('!') ? 'oops' : text.toUpperCase());`;
const MINE = ['crosscheck', '--module', 'm.mjs'];

const project = (files) => ({ cwd: folder({ 'm.mjs': MODULE, ...files }) });
const findingsOf = ({ results }) => results.filter(({ finding }) => finding);
const contentOf = (path) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));
const rerun = ({ rerun }, options) => start('sh', ['-c', rerun], options);

describe('crosscheck', () => {
  test('shows both answers, and leaves the folder of the inputs as it was', async () => {
    const place = project({ list: 'fine\nwell done! thanks\n' });
    const before = contentOf(place.cwd);
    const { code, stdout } = await toy([...MINE, 'list'], place);
    expect(code).toBe(1);
    expect(stdout).toMatch(/input +"done!"\n +@conformkit\/cli +"DONE!"\n +m\.mjs +"oops"/);
    expect(stdout).toMatch(/from +list:2\n/);
    expect(stdout).toMatch(
      /toy: m\.mjs against \S+ [\d.]+ on your inputs\n2 inputs: 1 agree, 1 disagree; 1 finding\n$/,
    );
    expect(contentOf(place.cwd)).toEqual(before);
  });

  test.each([
    ['first', ['--driver', DRIVER]],
    ['second', ['--against', DRIVER]],
  ])('a crash or hang of the %s side is a finding, and no support is no agreement', async (_, side) => {
    const place = project({ list: 'a\nexit\nhang\nexotic\nb\n' });
    const { code, report } = await toy.json(['crosscheck', 'list', ...side, '--timeout', '1000'], place);
    expect([code, report.crosscheck]).toMatchObject([
      1,
      { agreed: 2, unsupported: { 'toy-driver: too exotic': 1 } },
    ]);
    expect(findingsOf(report).map(({ kind, expected }) => [kind, expected])).toEqual([
      ['toy-driver: the driver exited with code 3', 'EXIT'],
      ['toy-driver: the driver timed out', 'HANG'],
    ]);
  });

  test.each([
    [
      ['list', '--against', 'echo no licence >&2; exit 9'],
      /cannot start the driver .*code 9\n.*\nno licence/,
    ],
    [['lost'], /lost: cannot read: no such file/],
    [['list', '--out', 'list'], /list: --out would overwrite/],
  ])('%j gives no verdict', async (words, message) => {
    const place = project({ list: 'a\n' });
    const { code, stderr } = await toy([...MINE, ...words], place);
    expect([code, stderr, contentOf(place.cwd).list]).toEqual([2, expect.stringMatching(message), 'a\n']);
  });

  test.skipIf(process.platform === 'win32')('Ctrl-C reports and saves what was found', async () => {
    const place = project({ list: 'exit\nhang\na\n' });
    const flags = ['--against', DRIVER, '--trace', '--save', 'saved', '--reporter', 'json'];
    const running = toy(['crosscheck', 'list', ...flags], place);
    running.child.stderr.on('data', (text) => /before hang/.test(text) && running.child.kill('SIGINT'));
    const { code, stdout } = await running;
    const report = JSON.parse(stdout);
    expect([code, report.incomplete.cause]).toEqual([130, 'interrupted']);
    expect(findingsOf(report).map(({ input }) => input)).toEqual(['exit']);
    expect(Object.values(contentOf(join(place.cwd, 'saved'))).join()).toContain('"EXIT"');
  });

  test.each([
    ['tap', /not ok 1 [\s\S]*from: "list:1"/],
    ['junit', /"implementation" value="m\.mjs"\/>\n.*"against" value="@conformkit\/cli/],
    ['markdown', /crosscheck on your inputs[\s\S]*`m\.mjs against .*failed \| 1 \| 0 \| 1 \| 0% \|\n/],
    ['html', /m\.mjs against @conformkit/],
  ])('writes %s to --out', async (reporter, pattern) => {
    const place = project({ list: 'a!\n' });
    const { code, stdout, stderr } = await toy(
      [...MINE, 'list', '--reporter', reporter, '--out', 'out'],
      place,
    );
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringContaining('1 disagree')]);
    expect(contentOf(place.cwd).out).toMatch(pattern);
  });

  test('a baseline accepts a disagreement until it is fixed', async () => {
    const place = project({
      list: 'a!\n',
      'fixed.mjs': 'export const shout = (text) => text.toUpperCase();',
    });
    const known = ['list', '--baseline', 'known.json'];
    await toy([...MINE, ...known, '--update-baseline'], place);
    expect((await toy([...MINE, ...known], place)).code).toBe(0);
    const { code, stdout } = await toy(['crosscheck', '--module', 'fixed.mjs', ...known], place);
    expect([code, stdout]).toEqual([1, expect.stringContaining('is in the baseline, but now passes')]);
  });

  test.runIf(process.platform === 'linux')(
    'a redirected file can be read twice, as some kits do',
    async () => {
      const line = `"${process.execPath}" "${TOY}" ${MINE.join(' ')} - - < list`;
      expect((await start('sh', ['-c', line], project({ list: 'a\n' }))).stdout).toContain(
        '2 inputs: 2 agree',
      );
    },
  );

  test('reads standard input', async () => {
    const { report } = await toy.json([...MINE, '-'], { ...project(), input: 'a\nb!\n' });
    expect(findingsOf(report).map(({ input }) => input)).toEqual(['b!']);
  });
});

describe.skipIf(process.platform === 'win32')('the rerun command', () => {
  test('needs no input file, and writes nothing', async () => {
    const { report } = await toy.json([...MINE, 'list', '--mutations', '40'], project({ list: 'a\nb\n' }));
    const [found] = findingsOf(report);
    const elsewhere = project();
    const again = JSON.parse((await rerun({ rerun: `${found.rerun} --reporter json` }, elsewhere)).stdout);
    expect(again.fuzz.runs).toBe(1);
    expect(again.results).toMatchObject([{ input: found.input, actual: 'oops' }]);
    expect(readdirSync(elsewhere.cwd)).toEqual(['m.mjs']);
  });

  test('does not reduce its input again', async () => {
    const { report } = await toy.json([...MINE, '--case', '{"op":"shout","input":"a b!"}'], project());
    expect(report.results).toMatchObject([{ input: 'a b!', status: 'fail' }]);
  });

  test('of a finding that is too large for a command line needs --save', async () => {
    const noise = Array.from({ length: 400 }, (_, n) => hash('sha256', String(n))).join('');
    const place = project({ list: `${noise}!` });
    const unsaved = await toy.json([...MINE, 'list'], place);
    expect(findingsOf(unsaved.report)[0].rerun).toBeUndefined();
    expect(unsaved.stderr).toContain('too large for a command line');
    const [found] = findingsOf((await toy.json([...MINE, 'list', '--save', 'saved'], place)).report);
    expect(found.description).toContain('the answer of @conformkit/cli');
    expect((await rerun(found, place)).stdout).toContain('1 input: 0 agree, 1 disagree');
  });
});
