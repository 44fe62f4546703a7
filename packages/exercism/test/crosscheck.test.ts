import { join } from 'node:path';
import { runCrosscheck, runSuite } from '@conformkit/core';
import { expect, test } from 'vitest';
import { folder, needsUpstream } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import { dataCase } from './data.ts';

const { operations, isRejection } = await kit.reference();
const rules = await kit.crosscheck();
const quiet = { onNotice() {}, seed: 1 };
const findingsIn = ({ results }) => results.filter(({ finding }) => finding);

/** The reference, with some results changed. */
function functionsWith(changes) {
  const changed = (op) => (input) => {
    try {
      const output = operations[op](input);
      return changes[op] ? changes[op](output, input) : output;
    } catch (error) {
      throw isRejection(error) ? new Error('no') : error;
    }
  };
  return Object.fromEntries(Object.keys(operations).map((op) => [op, changed(op)]));
}

const reversed = (list) => list.toReversed();
const sound = functionsWith({
  'anagram/findAnagrams': reversed,
  'custom-set/union': reversed,
  'change/findFewestCoins': reversed,
  'space-age/age': (age) => Math.round(age * 100) / 100,
  'grains/square': String,
  'grains/total': String,
  'linked-list/list': (results) => results.map((result) => result ?? 'done'),
  'circular-buffer/run': (results) => results.map((result) => (result?.error ? { error: true } : result)),
});

const suiteOf = (exercise, ...cases) => folder({ [`${exercise}/canonical-data.json`]: { exercise, cases } });

async function savedFinding(suite, functions, mutations = 0) {
  const save = join(folder({}), 'saved');
  const findings = findingsIn(
    await runCrosscheck(kit, { ...quiet, suites: [suite], functions, mutations, save }),
  );
  expect(findings).toHaveLength(1);
  const rerun = async (side) => (await runSuite(kit, { suites: [save], functions: side })).results[0].status;
  expect([await rerun(sound), await rerun(functions)]).toEqual(['pass', 'fail']);
  return findings[0];
}

test('sound solutions agree on the official suite and its mutations', async (context) => {
  needsUpstream(context);
  const report = await runCrosscheck(kit, {
    ...quiet,
    suites: ['official'],
    functions: sound,
    mutations: 300,
  });
  expect(findingsIn(report)).toEqual([]);
  expect(report.crosscheck.agreed).toBeGreaterThan(1000);
});

test('sound solutions agree on generated inputs and their mutations', async () => {
  const report = await runCrosscheck(kit, { ...quiet, functions: sound, runs: 500, mutations: 500 });
  expect([findingsIn(report), report.crosscheck.agreed]).toEqual([[], 1000]);
});

test("a random result is checked by its profile's script, also in a saved case", async () => {
  const uuid = '4f28f19c-2e47-4453-a46a-c0d365259c14';
  const suite = suiteOf('dnd-character', dataCase(1, {}, 'in range', { uuid, property: 'ability' }));
  const report = await runCrosscheck(kit, { ...quiet, suites: [suite], functions: sound, mutations: 5 });
  expect([findingsIn(report), report.crosscheck.agreed]).toEqual([[], 1]);
  const { kind } = await savedFinding(suite, functionsWith({ 'dnd-character/ability': () => 19 }));
  expect(kind).toBe('a check holds on one side only');
});

test('a mutation finds a bug that the cases miss, and it is reduced', async () => {
  const suite = suiteOf('isogram', dataCase(1, { phrase: 'lumberjack' }, true, { property: 'isIsogram' }));
  const byCase = functionsWith({
    'isogram/isIsogram': (_, { phrase }) => new Set(phrase).size === phrase.length,
  });
  const { input, finding } = await savedFinding(suite, byCase, 1000);
  expect(input.phrase).toMatch(/^(.)\1$/i);
  expect(finding.traits).toEqual(['isogram/isIsogram', 'upper-case']);
});

test('lists of operations are compared with each other, whatever they assert', async () => {
  const push = (value) => ({ operation: 'push', value });
  const operations = [push(1), push(2), { operation: 'count', expected: 2 }, { operation: 'pop' }];
  const suite = suiteOf('linked-list', dataCase(1, { operations }, {}, { property: 'list' }));
  const popsZero = functionsWith({
    'linked-list/list': (results, input) =>
      results.map((result, at) => (input.operations[at].operation === 'pop' ? 0 : result)),
  });
  const { input } = await savedFinding(suite, popsZero);
  expect(input.operations).toEqual([push(1), { operation: 'pop', expected: 1 }]);
});

test('results are compared by meaning, in either order', () => {
  const agree = (op, input, a, b) =>
    [rules.compare(a, b, { id: '', op, input }), rules.compare(b, a, { id: '', op, input })]
      .map((found) => !found)
      .join();
  const purse = { coins: [1, 2, 3], target: 4 };
  expect(agree('change/findFewestCoins', purse, [1, 3], [2, 2])).toBe('true,true');
  expect(agree('change/findFewestCoins', purse, [1, 3], [1, 1, 2])).toBe('false,false');
  expect(agree('space-age/age', {}, 0.991, 1.009)).toBe('true,true');
  expect(agree('space-age/age', {}, 0.98, 1.01)).toBe('false,false');
});

test('mutations stay within what an exercise decides', async () => {
  const cases = [3999, 1].map((number, at) => dataCase(at, { number }, '', { property: 'roman' }));
  const seen = [];
  const functions = functionsWith({
    'roman-numerals/roman': (output, { number }) => seen.push(number) && output,
  });
  await runCrosscheck(kit, {
    ...quiet,
    suites: [suiteOf('roman-numerals', ...cases)],
    functions,
    mutations: 60,
  });
  expect(seen).toHaveLength(62);
  expect([Math.min(...seen), Math.max(...seen)]).toEqual([1, 3999]);
  const first = { integer: (min) => min, pick: (items) => items[0] };
  const steps = [{ operation: 'push', value: 1 }, { operation: 'pop' }];
  expect(rules.mutate({ op: 'linked-list/list', input: { operations: steps } }, first)).toBeUndefined();
  expect(rules.mutate({ op: 'toy/echo', input: { number: 5 } }, first)).toBeUndefined();
});
