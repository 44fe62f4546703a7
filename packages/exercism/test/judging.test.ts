import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream } from '../../../tools/testing/harness.ts';
import { dataCase } from './data.ts';

const exercism = conformkit('exercism');

async function statuses(op, body, ...flags) {
  const source = `const roll = (from, to) => from + Math.floor(Math.random() * (to - from + 1));
    export default { ${JSON.stringify(op)}: (input) => ${body} };`;
  const module = join(folder({ 'm.mjs': source }), 'm.mjs');
  const { report } = await exercism.json(['run', '--module', module, ...flags]);
  return report.results.map(({ status }) => status);
}

/** Judges each answer against one case, and expects only the first to pass. */
async function onlyFirstPasses(op, input, expected, ...answers) {
  const [exercise, property] = op.split('/');
  const cases = answers.map((give, index) => dataCase(index, { ...input, give }, expected, { property }));
  const suite = folder({ [`${exercise}/canonical-data.json`]: { exercise, cases } });
  expect(await statuses(op, 'input.give', '--suite', suite)).toEqual(
    answers.map((_, index) => (index === 0 ? 'pass' : 'fail')),
  );
}

test('an unordered list counts its repeats', () =>
  onlyFirstPasses('change/findFewestCoins', {}, [1, 1, 5], [5, 1, 1], [1, 5, 5], [1, 5], ['1', 1, 5]));

test('a missing, null or extra key is wrong', () => {
  const right = { value: null, factors: [] };
  const wrong = [
    { value: null },
    { factors: [] },
    { value: null, factors: null },
    { ...right, 'factors[]': [] },
  ];
  return onlyFirstPasses('palindrome-products/smallest', {}, right, right, ...wrong);
});

test('a leaf of pov may have an empty list of children', () =>
  onlyFirstPasses(
    'pov/fromPov',
    {},
    { label: 'x' },
    { label: 'x', children: [] },
    { label: 'x', children: null },
  ));

test('a tolerance takes only a number that is near', () =>
  onlyFirstPasses('space-age/age', {}, 0.5, 0.504, 0.52, '0.5', null, [0.5], { holds: true }));

test('a refusal must be a real one, at the right step', () => {
  const operations = [
    { operation: 'write', item: 1, should_succeed: true },
    { operation: 'write', item: 2, should_succeed: false },
  ];
  const no = { error: 'full' };
  const wrong = [[no, null], [no, no], [null, { error: null }], [null, { error: false }], { holds: true }];
  return onlyFirstPasses('circular-buffer/run', { operations }, {}, [null, no], ...wrong);
});

test('a callback that must not fire cannot hide in another shape', () => {
  const operations = [{ type: 'set_value', expect_callbacks_not_to_be_called: ['a'] }];
  return onlyFirstPasses('react/react', { operations }, {}, [{}], [{ a: 0 }], [['a']], ['a']);
});

test.for([
  ['dnd-character/ability', '10', '4f28f19c'],
  ['dnd-character/ability', 'roll(3, 17) + 0.5', '4f28f19c'],
  ['dnd-character/ability', '({ holds: true })', '4f28f19c'],
  ['diffie-hellman/privateKey', 'roll(2, 5) + 0.5', '1b97bf38'],
  ['diffie-hellman/privateKey', 'String(Math.random())', '68b2a5f7'],
  ['baffling-birthdays/randomBirthdates', 'Array(input.groupSize).fill(null)', '70b38cea'],
  ['baffling-birthdays/randomBirthdates', '["2001-" + roll(10, 21) + "-01"]', 'd1074327'],
  ['baffling-birthdays/randomBirthdates', '["2001-01-" + roll(10, 40)]', '7df706b3'],
])('%s fails with %s', async ([op, body, id], context) => {
  needsUpstream(context);
  expect(await statuses(op, body, '--suite', 'official', '--test', `*/${id}-*`)).toEqual(['fail']);
});

test.for([
  ['[0, 0, 0, 0].map(() => roll(1, 6)).sort().slice(1).reduce((a, b) => a + b)', 'pass'],
  ['roll(6, 18)', 'fail'],
  ['roll(10, 15)', 'fail'],
  ['12', 'fail'],
])('the law of the dice on %s: %s', async ([body, status]) => {
  const op = 'dnd-character/ability';
  const cases = [
    { id: 'law', description: 'law', op, input: {}, expected: { $law: 'best-three-of-four-dice' } },
  ];
  const suite = folder({ 'cases.json': { formatVersion: 1, kit: 'exercism', cases } });
  expect(await statuses(op, body, '--suite', suite)).toEqual([status]);
});

test('toList may go either way, but not both ways in one case', async () => {
  const operations = [
    { operation: 'toList', expected: [2, 1] },
    { operation: 'reverse' },
    { operation: 'toList', expected: [1, 2] },
  ];
  const rising = [1, 2];
  const falling = [2, 1];
  const answers = [
    [falling, null, rising],
    [rising, null, falling],
    [rising, null, rising],
    [falling, null, falling],
  ];
  const exercise = 'simple-linked-list';
  const cases = answers.map((give, index) =>
    dataCase(index, { initialValues: [1, 2], operations, give }, {}, { property: 'list' }),
  );
  const suite = folder({ [`${exercise}/canonical-data.json`]: { exercise, cases } });
  expect(await statuses(`${exercise}/list`, 'input.give', '--suite', suite)).toEqual([
    'pass',
    'pass',
    'fail',
    'fail',
  ]);
});
