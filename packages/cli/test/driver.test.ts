import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, start } from '../../../tools/testing/harness.ts';
import { DRIVER, good, invalid, statuses, suite, toy } from './toy.ts';

const pidsIn = (file) => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);

async function expectGone(pids) {
  expect(pids.length).toBeGreaterThan(0);
  await vi.waitFor(async () => {
    const { stdout } = await start('ps', ['-o', 'stat=', '-p', pids.join(',')]);
    expect(stdout.split('\n').filter((state) => /^\s*[^Z\s]/.test(state))).toEqual([]);
  }, 5000);
}

test.each([
  ['exit', 'exited with code 3'],
  ['exit-0', 'exited with code 0'],
  ['segfault', /SIGSEGV|code 139/],
  ['hang', /timed out: no reply within 1500 ms.*flushes/],
  ['hang-with-child', 'timed out'],
  ['close-output', /closed its output|timed out/],
  ['no-newline', 'End each reply with a newline'],
  ['endless-line', /more than 64 MiB|part of a line/],
  ['garbage', 'Segmentation fault'],
  ['not-utf8', 'not UTF-8'],
  ['not-object', 'not a JSON object'],
  ['wrong-id', 'wrong id'],
  ['two-keys', 'exactly one of'],
  ['no-key', 'exactly one of'],
  ['null-error', 'must be a string'],
  ['two-replies', 'no request asked for'],
  ['too-deep', '512 levels'],
  ['caught', 'index out of range'],
])('%s costs one case and is no rejection', async (way, message) => {
  const PIDS = join(folder(), 'pids');
  const cases = suite(good('before'), invalid(way), good('after'));
  const { code, report } = await toy.json(
    ['run', '--suite', cases, '--driver', DRIVER, '--timeout', '1500'],
    { env: { PIDS } },
  );
  expect(statuses(report)).toEqual(['pass', 'error', 'pass']);
  expect(report.results[1].message).toMatch(message);
  expect(report.results[1].message).toContain(`last words before ${way}`);
  expect(code).toBe(1);
  await expectGone(pidsIn(PIDS));
});

test('a BOM, CRLF, blank lines and a flood of logs do no harm', async () => {
  const { code, report } = await toy.json([
    'run',
    '--suite',
    suite(good('windows'), good('chatty'), good('é😀\u2028')),
    '--driver',
    DRIVER,
  ]);
  expect([code, statuses(report)]).toEqual([0, ['pass', 'pass', 'pass']]);
  expect(report.implementation).toEqual({ name: 'toy-driver', version: '1.2.3' });
});

test('the driver sees no expected value, and --trace shows the conversation', async () => {
  const { stderr } = await toy(['run', '--suite', suite(good('a')), '--driver', DRIVER, '--trace']);
  expect(stderr.trim().split('\n')).toEqual([
    '→ {"id":0,"op":"describe","input":{"protocol":1,"kit":"toy"}}',
    '← {"id":0,"output":{"name":"toy-driver","version":"1.2.3"}}',
    '→ {"id":1,"op":"shout","input":"a"}',
    '← {"id":1,"output":"A"}',
  ]);
});

test.each([
  ['no-such-program-anywhere', /code 127.*not found/s],
  ['echo broken import >&2; exit 1', 'broken import'],
  ['sleep 60', '--start-timeout'],
  [`echo '{"id":0,"error":"what?"}'; cat`, 'expected an output such as'],
])('the driver %j never starts: exit 2', async (driver, message) => {
  const { code, stdout, stderr } = await toy([
    'run',
    '--suite',
    suite(invalid('a')),
    '--driver',
    driver,
    '--start-timeout',
    '1000',
  ]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('a driver that cannot be restarted ends the run, and what finished is reported', async () => {
  const scratch = folder();
  const env = { ONLY_ONCE: join(scratch, 'started'), PIDS: join(scratch, 'pids') };
  const cases = suite(good('a'), good('exit'), good('b'), good('c'));
  const { code, report, stderr } = await toy.json(['run', '--suite', cases, '--driver', DRIVER], { env });
  expect([code, statuses(report)]).toEqual([2, ['pass', 'error']]);
  expect(report.incomplete).toMatchObject({ cause: 'driver', notRun: 2 });
  expect(stderr).toContain('licence server is down');
  expect(pidsIn(env.PIDS)).toHaveLength(4);
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s reports what finished, and leaves no process or file', async (signal, exitCode) => {
  const env = { PIDS: join(folder(), 'pids'), TMPDIR: folder() };
  const cases = suite(good('a'), good('f', { op: 'read', files: { f: 'F' } }), good('b'));
  const running = toy(
    ['run', '--suite', cases, '--driver', DRIVER, '--reporter', 'json', '--timeout', '50000'],
    { env },
  );
  await vi.waitFor(() => expect(readdirSync(env.TMPDIR)).toHaveLength(1), 20_000);
  running.child.kill(signal);
  const { code, stdout } = await running;
  const report = JSON.parse(stdout);
  expect([code, statuses(report)]).toEqual([exitCode, ['pass']]);
  expect(report.incomplete).toMatchObject({ cause: 'interrupted', notRun: 2 });
  expect(readdirSync(env.TMPDIR)).toEqual([]);
  await expectGone(pidsIn(env.PIDS));
});

test.each(['run', 'fuzz'])('Ctrl-C while the driver starts does not blame the driver in %s', async (name) => {
  const cwd = folder({
    'slow.mjs': "(await import('node:fs')).writeFileSync('up', ''); setInterval(() => {}, 1e3);",
  });
  const cases = name === 'run' ? ['--suite', suite(good('a'))] : [];
  const running = toy([name, ...cases, '--driver', `"${process.execPath}" slow.mjs`], { cwd });
  await vi.waitFor(() => expect(readdirSync(cwd)).toContain('up'), 20_000);
  running.child.kill('SIGINT');
  const { code, stderr } = await running;
  expect([code, stderr.trim().split('\n').at(-1)]).toEqual([
    130,
    'error: interrupted while the driver was starting',
  ]);
});

test('numbers and odd keys reach the driver and the report unchanged', async () => {
  const value = '{"__proto__":{"n":9007199254740993},"d":17.560}';
  const text = (expected) =>
    `{"id":"${expected.length}","description":"","op":"echo","input":${value},"expected":${expected}}`;
  const cases = [value.replace('17.560', '1756e-02'), value.replace('993', '992')].map(text);
  const cwd = folder({ 's.json': `{"formatVersion":1,"kit":"toy","cases":[${cases}]}` });
  const { report, stdout } = await toy.json(['run', '--suite', 's.json', '--driver', DRIVER], { cwd });
  expect(statuses(report)).toEqual(['pass', 'fail']);
  expect(stdout.replace(/\s/g, '')).toContain(`"actual":${value}`);
});
