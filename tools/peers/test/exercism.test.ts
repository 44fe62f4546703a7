import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, start } from '../../testing/harness.ts';

test("the JavaScript track's driver tells a crash from a rejection", async () => {
  const proof = (slug) => `exercises/practice/${slug}/.meta/proof.ci.js`;
  const track = folder({
    [proof('toy')]:
      'export const refuse = () => { throw new Error("no"); }; export const slip = () => Array(-1);',
    [proof('linked-list')]: 'export class LinkedList { pop() { return this.pop(); } }',
    [proof('grep')]: 'missing();',
  });
  const input = [
    ['toy/refuse', {}],
    ['toy/slip', {}],
    ['linked-list/list', { operations: [{ operation: 'pop' }] }],
    ['grep/grep', { flags: [], pattern: 'a', files: [] }],
  ].map(([op, given], id) => `${JSON.stringify({ id, op, input: given })}\n`);
  const driver = join(ROOT, 'tools/peers/exercism/javascript.js');
  const { stdout } = await start(process.execPath, [driver, track], { input: input.join('') });
  const replies = stdout.trim().split('\n');
  expect(replies.map((line) => Object.keys(JSON.parse(line))[1])).toEqual([
    'error',
    'crash',
    'crash',
    'crash',
  ]);
});

test("the Python track's driver counts only an example's own raise as a rejection", async () => {
  const example = (slug) => `exercises/practice/${slug}/.meta/example.py`;
  const track = folder({
    [example('toy')]: [
      'import json',
      'def refuse(): raise IndexError("no")',
      'def slip(): return int("x")',
      'def library(): return json.loads("{")',
      'def noisy(): print("hello"); return (1, 2)',
    ].join('\n'),
    [example('broken')]: 'raise ValueError("on import")',
    [example('bowling')]: 'class BowlingGame:\n  def score(self): return [][0]',
  });
  const ops = ['refuse', 'slip', 'library', 'noisy', 'absent'].map((name) => `toy/${name}`);
  const input = [...ops, 'broken/any', 'bowling/score'].map((op, id) => {
    const given = op === 'bowling/score' ? { previousRolls: [] } : {};
    return `${JSON.stringify({ id, op, input: given })}\n`;
  });
  const driver = join(ROOT, 'tools/peers/exercism/python.py');
  const { stdout } = await start('python3', [driver, track], { input: input.join('') });
  const replies = stdout.trim().split('\n');
  expect(replies.map((line) => Object.keys(JSON.parse(line))[1]).join(' ')).toBe(
    'error crash crash output unsupported crash crash',
  );
});
