import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { caseFile, good, toy } from './toy.ts';

const project = () =>
  folder({
    'suite/cases.json': caseFile([good('a')]),
    'my module.mjs': 'export const shout = (text) => text.toUpperCase();',
    'known.json': { baselineVersion: 1, kit: 'toy', entries: [] },
  });

test.for([
  ['suite/cases.json', 'run', '--suite', 'suite'],
  ['suite/cases.json', 'list', '--suite', 'link.json'],
  ['link.json', 'lint', 'suite'],
  ['suite/cases.json', 'diff', 'suite', 'suite'],
  ['./my module.mjs', 'fuzz', '--module', 'my module.mjs'],
  ['my module.mjs', 'run', '--suite', 'suite', '--driver', 'node "my module.mjs"'],
  ['known.json', 'run', '--suite', 'suite', '--baseline', 'known.json'],
])('--out %s is refused as an input of %s', async ([out, ...args]) => {
  const cwd = project();
  symlinkSync('suite/cases.json', join(cwd, 'link.json'));
  const before = readFileSync(join(cwd, out), 'utf8');
  expect(await toy([...args, '--out', out], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`${out}: --out would overwrite`),
  });
  expect(readFileSync(join(cwd, out), 'utf8')).toBe(before);
});

test('--out is refused as a baseline that is about to be created', async () => {
  const cwd = project();
  const args = [
    'run',
    '--suite',
    'suite',
    '--baseline',
    'new.json',
    '--update-baseline',
    '--out',
    'new.json',
  ];
  expect([(await toy(args, { cwd })).code, existsSync(join(cwd, 'new.json'))]).toEqual([2, false]);
});

test("--out replaces an earlier report, even in the suite's folder", async () => {
  const cwd = project();
  const args = ['run', '--suite', 'suite', '--out', 'suite/report.json', '--reporter'];
  expect((await toy([...args, 'json'], { cwd })).code).toBe(0);
  expect((await toy([...args, 'tap'], { cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, 'suite/report.json'), 'utf8')).toMatch(/^TAP/);
});

test('generate neither replaces nor removes a file that only has its kind of name, unless forced', async () => {
  const out = folder({ 'generated-0001.json': caseFile([good('mine')]), 'generated-2024.json': 'notes' });
  const args = ['generate', '--count', '2', '--out', out];
  expect(await toy(args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/generated-0001.json\n.*generated-2024.json\n.*--force/),
  });
  expect(readdirSync(out)).toEqual(['generated-0001.json', 'generated-2024.json']);
  expect((await toy([...args, '--force'])).code).toBe(0);
  expect(readdirSync(out)).toEqual(['generated-0001.json', 'manifest.json']);
});
