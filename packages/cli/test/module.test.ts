import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../../tools/testing/harness.ts';
import { caseFile, good, invalid, statuses, toy } from './toy.ts';

function run(source, cases, name = 'my module.mjs') {
  const cwd = folder({ [name]: source, 's.json': typeof cases === 'string' ? cases : caseFile(cases) });
  return toy.json(['run', '--suite', 's.json', '--module', name, '--timeout', '1500'], { cwd });
}

test.each([
  ['a.mjs', 'export const shout = async (t) => t.toUpperCase();'],
  ['a.mjs', 'export default { up: (t) => t.toUpperCase(), shout(t) { return this.up(t); } };'],
  ['a.cjs', 'module.exports = Object.assign({}, { shout: (t) => t.toUpperCase() });'],
])('%s: %s', async (name, source) => {
  const { report } = await run(source, [good('a'), good('b', { op: 'echo' })], name);
  expect(statuses(report)).toEqual(['pass', 'unsupported']);
  expect(report.implementation.name).toBe(name);
});

test.each([
  ['throw new TypeError("no")', 'pass'],
  ['throw "no"', 'pass'],
  ['return Promise.reject(new Error("no"))', 'pass'],
  ['throw Object.assign(new Error("later"), { unsupported: true })', 'unsupported'],
  ['return undefined', 'fail'],
  ['return NaN', 'error'],
  ['const a = []; a.push(a); return a', 'error'],
  ['process.exit(0)', 'error'],
  ['for (;;);', 'error'],
  ['return new Promise(() => {})', 'error'],
  ['return new Promise(() => setTimeout(() => { throw new Error("late"); }))', 'error'],
  ['return misspelt(t)', 'error'],
  ['const f = () => f() + 1; f()', 'error'],
  ['return import("not-installed")', 'error'],
])('on an invalid input, %s is %s', async (body, status) => {
  const source = `export function shout(t) { if (t === 'x') { ${body} } return t.toUpperCase(); }`;
  expect(statuses((await run(source, [good('a'), invalid('x'), good('b')])).report)).toEqual([
    'pass',
    status,
    'pass',
  ]);
});

test('nothing that a module prints disturbs the run', async () => {
  const source = `import { writeSync } from 'node:fs';
    console.log('loading');
    setInterval(() => {}, 1000);
    export const name = 'noisy', version = '2.0.0';
    export function shout(t) { console.log('{"id":1,"error":"x"}'); writeSync(1, 'raw'); return t.toUpperCase(); }`;
  const { code, report } = await run(source, [good('a'), good('b')]);
  expect([code, report.implementation]).toEqual([0, { name: 'noisy', version: '2.0.0' }]);
});

test('large integers are bigints both ways, and a Map is an object', async () => {
  const source = 'export const echo = ([big, real]) => new Map([["big", big + 1n], ["real", real * 2]]);';
  const testCase =
    '{"id":"a","description":"","op":"echo","input":[9007199254740992,1.50],"expected":{"big":9007199254740993,"real":3}}';
  expect(
    statuses((await run(source, `{"formatVersion":1,"kit":"toy","cases":[${testCase}]}`)).report),
  ).toEqual(['pass']);
});

test('a module that does not load, or implements nothing, gives no verdict', async () => {
  await expect(run('import "left-out";', [invalid('x')])).rejects.toThrow(/exit code 2.*left-out/s);
  expect((await run('export const other = () => 1;', [invalid('x')])).code).toBe(2);
});

test('a module that does not load is tried once', async () => {
  const marks = join(folder({}), 'marks');
  const source = `import { appendFileSync } from 'node:fs'; appendFileSync(${JSON.stringify(marks)}, 'x'); throw 'broken';`;
  await expect(run(source, [good('a')])).rejects.toThrow(/exit code 2.*broken/s);
  expect(readFileSync(marks, 'utf8')).toBe('x');
});

test('TypeScript that Node cannot run gets a hint', async () => {
  await expect(run('export enum A { b }', [good('a')], 'a.mts')).rejects.toThrow(/NODE_OPTIONS=--import=tsx/);
});
