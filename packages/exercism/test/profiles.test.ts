import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runSuite } from '@conformkit/core';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';
import { kit } from '../dist/kit.js';
import { dataCase, uuid } from './data.ts';

const exercism = conformkit('exercism');
const suiteOf = (exercise, ...cases) =>
  folder({
    [`${exercise}/canonical-data.json`]: JSON.stringify({ exercise, cases }).replaceAll('"BIG"', BIG),
  });
const BIG = '9007199254740993';

async function judge(op, input, expected, { answer = expected, profile, ...more } = {}) {
  const [slug, property] = op.split('/');
  const { results } = await runSuite(kit, {
    suites: [suiteOf(slug, dataCase(1, input, expected, { property, ...more }))],
    functions: { [op]: () => answer },
    kitOptions: profile && { profiles: [folder({ [`${slug}.json`]: profile })] },
    onNotice() {},
  });
  return results[0];
}

const suggestionIn = (message) => JSON.parse(/--profiles DIR: (\{.*\})/.exec(message)[1]);
const steps = (...operations) => ({ operations });
const taps = steps({ operation: 'open', should_succeed: false }, { operation: 'level', expected: 2 });

describe('a case that needs a profile is neither passed nor failed', () => {
  test.for([
    ['toy/run', taps, {}, '"should_succeed" in the input looks like an assertion'],
    ['toy/run', steps({ operation: 'open' }), {}, 'only the result {} would be checked'],
    ['toy/run', { script: [{ do: 'peek', returns: 1 }] }, null, '"returns" in the input'],
    ['toy/run', { size: 1, expectEmpty: true }, 1, '"expectEmpty" in the input'],
    [
      'linked-list/list',
      steps({ operation: 'count', size: 0 }),
      {},
      'whether "size" in the operation "count"',
    ],
    ['linked-list/list', steps({ operation: 'rotate' }), {}, 'does not know the operation "rotate"'],
    ['linked-list/list', steps({ operation: 'count' }), 0, 'not its "expected"'],
    ['linked-list/list', steps({ operation: 'pop', expected: 0.1 }), {}, 'expects a fraction'],
    ['linked-list/merge', taps, {}, 'looks like an assertion'],
    ['circular-buffer/run', steps({ operation: 'read', should_succeed: 'no' }), {}, 'neither true nor false'],
    ['bank-account/bankAccount', steps({ operation: 'balance', expected: 1 }), 1, 'whether "expected"'],
    ['toy/area', { side: 1 }, { area: [0.43] }, '"tolerance":0.01'],
    ['darts/score', { x: 0, y: 0 }, 2.5, 'expects a fraction'],
    ['toy/roll', {}, 'roll >= 1 && roll <= 6', 'looks like a condition'],
    ['toy/roll', {}, 'a number between 1 and 6', 'looks like a condition'],
    ['toy/name', {}, { match: '^[A-Z]+$' }, 'looks like a condition'],
    ['simple-cipher/decode', { key: 'b', ciphertext: 'cipher.encode' }, 'a', 'looks like a call'],
    ['dnd-character/ability', {}, 12, 'checked by calls and checks'],
    ['toy/apply', { to: 1, step: '(n) => n + 2' }, 3, 'names no function'],
    ['strain/keep', { list: [1], predicate: 'is small' }, [1], 'names no function'],
    ['toy/double', { number: 'BIG' }, 1, '"bigIntegers":["number"]'],
    ['toy/power', { number: 53 }, 'BIG', '"bigIntegers":[""]'],
    ['toy/count', { fileName: 'notes.txt' }, 1, 'names the file'],
    ['grep/grep', { pattern: 'a', flags: [], files: ['new.txt'] }, [], 'names the file'],
    ['complex-numbers/real', { z: ['tau', 0] }, 6, 'names no constant "tau"'],
    ['custom-set/either', { set1: [1], set2: [2] }, [1, 2], 'order of its result may be free'],
  ])('%s %j', async ([op, input, expected, problem]) => {
    const { status, message } = await judge(op, input, expected);
    expect([status, message]).toEqual(['unsupported', expect.stringContaining(problem)]);
  });

  test.for(['random', 'floating-point'])('the scenario %s', async (scenario) => {
    const { message } = await judge('toy/draw', {}, 4, { scenarios: [scenario] });
    expect(message).toContain(`its scenario is ${scenario}`);
  });
});

test.for([
  ['toy/route', { edges: ['a -> b'], scale: 0.5 }, 'example.com'],
  ['toy/tidy', { text: 'a<=b' }, 'a <= b'],
  ['toy/tally', { words: [] }, {}],
  ['toy/count', { text: 'random' }, { random: 1 }],
  ['toy/walk', steps({ operation: 'left' }), 3],
  ['leap/daysIn', { year: 2000 }, 366],
])('an ordinary new case is judged: %s', async ([op, input, expected]) => {
  expect((await judge(op, input, expected)).status).toBe('pass');
});

test.for([
  ['toy/run', taps, {}, [{ error: 'shut' }, 2], {}],
  [
    'linked-list/list',
    steps({ operation: 'rotate' }, { operation: 'count', expected: 0 }),
    {},
    [null, 0],
    [null, 1],
  ],
  ['toy/area', { side: 1 }, 0.43, 0.4330127, 0.5],
  ['toy/power', { number: 53 }, 'BIG', BIG, '9007199254740992'],
  ['custom-set/either', { set1: [1], set2: [2] }, [1, 2], [2, 1], [1]],
])('the suggested profile tells right from wrong: %s', async ([op, input, expected, right, wrong]) => {
  const profile = suggestionIn((await judge(op, input, expected)).message);
  expect((await judge(op, input, expected, { profile, answer: right })).status).toBe('pass');
  expect((await judge(op, input, expected, { profile, answer: wrong })).status).toBe('fail');
  expect((await judge(op, input, expected, { answer: right })).status).toBe('unsupported');
});

test('"plain" overrules a wrong guess', async () => {
  const profile = { properties: { ext: { input: ['file'], plain: ['file'] } } };
  expect((await judge('toy/ext', { file: 'a.txt' }, 'txt', { profile })).status).toBe('pass');
});

const script = (entry) => ({ properties: { echo: { input: [] } }, cases: { [uuid(1)]: entry } });
const calls = [{ name: 'got', call: 'echo', input: {} }];

test.for([
  ['{"properties":', 'toy.json:1:'],
  [{ properties: { echo: { input: [], tolerence: 1 } } }, 'tolerance'],
  [{ properties: { echo: { input: [], tolerance: -1 } } }, 'cannot be negative'],
  [{ properties: { echo: { input: [], steps: { key: 'ops', assertions: [] } } } }, '"input" has no "ops"'],
  [script({ calls }), 'would check nothing'],
  [script({ calls, repeat: 0, checks: [{ holds: '$got' }] }), '"repeat" must be at least 1'],
  [script({ calls, checks: [{ holds: ['<', 1, '$got'] }] }), 'must start with an operator'],
  [script({ calls, checks: [{ holds: ['not'] }] }), 'must be 1, not 0'],
  [script({ calls, checks: [{ equal: ['$gone', null] }] }), 'nothing is named $gone'],
])('a bad profile is refused: %j', async ([profile, problem]) => {
  await expect(judge('toy/echo', {}, 1, { profile })).rejects.toThrow(problem);
});

test('lint and codegen say what to write, and take the profile', async () => {
  const suite = suiteOf('toy', dataCase(1, { side: 1 }, 0.43));
  const out = folder({});
  const codegen = ['codegen', '--lang', 'python', '--suite', suite, '--out', out];
  const { findings } = (await exercism.json(['lint', suite])).report;
  expect(findings).toMatchObject([{ rule: 'needs-profile', severity: 'warning' }]);
  expect(await exercism(codegen)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"tolerance":0.01'),
  });
  expect(existsSync(join(out, 'toy'))).toBe(false);

  const profiles = ['--profiles', folder({ 'toy.json': suggestionIn(findings[0].message) })];
  expect((await exercism.json(['lint', suite, ...profiles])).report.findings).toEqual([]);
  expect(await exercism([...codegen, ...profiles])).toMatchObject({ code: 0 });
  expect(readFileSync(join(out, 'toy/toy_test.py'), 'utf8')).toContain('0.01');
});

test('no pinned case needs a profile', async (context) => {
  needsUpstream(context);
  const { report } = await exercism.json(['lint', 'official', '--include-published']);
  expect(report.cases).toBeGreaterThan(2000);
  expect(report.findings.filter(({ rule }) => rule === 'needs-profile')).toEqual([]);
});
