import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { draws } from '@conformkit/core/internal/fuzzing';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, UPSTREAM } from '../../../tools/testing/harness.ts';
import { generatorsFor } from '../src/generators/index.ts';
import { solutions as sound } from '../src/reference/solutions.ts';
import { fails } from './fails.ts';
import { WRONG_STRUCTURES } from './wrong-structures.ts';

const exercism = conformkit('exercism');

test('ignored leaves out one key, at any depth, and no other', () => {
  const tree = (child) => ({ node: { id: 0, children: [child] } });
  const one = {
    op: 'tree-building/buildTree',
    input: { records: [] },
    expected: tree({ recordId: 1, parentId: 0 }),
  };
  const children = [
    { recordId: 1 },
    { recordId: 1, parentId: 7 },
    { recordId: 2 },
    { recordId: 1, depth: 1 },
  ];
  expect(children.map((child) => fails(() => tree(child), one))).toEqual([false, false, true, true]);
});

test('a ledger may count the change before the description', () => {
  const stream = draws(generatorsFor(['ledger']), 1)[Symbol.iterator]();
  const opposed = ({ entries }) =>
    entries.some((a) =>
      entries.some(
        (b) => a.date === b.date && a.description < b.description && a.amountInCents > b.amountInCents,
      ),
    );
  expect(Array.from({ length: 200 }, () => stream.next().value.testCase.input).filter(opposed)).toEqual([]);
});

test('wordy divides by no zero, even in a flawed question', () => {
  const stream = draws(generatorsFor(['wordy']), 1)[Symbol.iterator]();
  const questions = Array.from({ length: 2000 }, () => stream.next().value.testCase.input.question);
  expect(questions.filter((question) => /\d divided by 0/.test(question))).toEqual([]);
});

test('the official cases miss the wrong solutions', (context) => {
  needsUpstream(context);
  const leaves = (node) => node.cases?.flatMap(leaves) ?? [node];
  const caught = WRONG_STRUCTURES.filter(([op, , solve]) => {
    const [slug, property] = op.split('/');
    const file = join(UPSTREAM, 'problem-specifications/exercises', slug, 'canonical-data.json');
    const all = leaves(JSON.parse(readFileSync(file, 'utf8')));
    const current = all
      .filter((one) => one.property === property && !all.some((other) => other.reimplements === one.uuid))
      .map(({ input, expected }) =>
        expected?.error ? { op, input, rejects: true } : { op, input, expected },
      );
    expect(
      current.filter((one) => fails(sound[slug][property], one)),
      op,
    ).toEqual([]);
    return current.some((one) => fails(solve, one));
  });
  expect(caught.map(([op, mistake]) => `${op} ${mistake}`)).toEqual([]);
});

test('generated tests do not contradict each other', async (context) => {
  needsUpstream(context);
  const generated = async (slug) => {
    const out = folder({ 'codegen.json': { settingsVersion: 1 } });
    await exercism(['codegen', '--lang', 'python', '--out', out, '--exercise', slug]);
    return readFileSync(join(out, slug, `${slug.replaceAll('-', '_')}_test.py`), 'utf8');
  };
  const orders = (await generated('simple-linked-list')).match(/(?<=to_list\(\) == )\[\d, .*/g);
  expect(new Set(orders)).toEqual(new Set(['[3, 2, 1]', '[4, 2, 1]']));
  expect(await generated('tree-building')).not.toMatch(/"children": \[\s*\{"recordId": \d, "parentId"/);
});
