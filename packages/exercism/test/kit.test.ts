import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, UPSTREAM } from '../../../tools/testing/harness.ts';
import { dataCase, dataFile, uuid } from './data.ts';

const exercism = conformkit('exercism');
const statuses = ({ results }) => results.map(({ status }) => status);
const moduleOf = (source) => ['--module', join(folder({ 'm.mjs': source }), 'm.mjs')];

test('the reference passes the whole own suite, and generated cases', async () => {
  const { summary } = (await exercism.json(['run'])).report;
  expect(summary.pass).toBe(summary.total);
  expect((await exercism.json(['fuzz', '--seed', '1', '--runs', '4000'])).report.summary.pass).toBe(4000);
});

test('a value, null and an error are three results', async () => {
  const kinds = [0, null, { error: 'no' }];
  const cases = [...kinds, 'throw'].flatMap((give, row) =>
    kinds.map((expected, column) => dataCase(3 * row + column, { give }, expected)),
  );
  const source = 'export const toy = { echo({ give }) { if (give === "throw") throw 1; return give; } };';
  const { report } = await exercism.json(['run', '--suite', folder(dataFile(...cases)), ...moduleOf(source)]);
  expect(
    statuses(report)
      .map((status) => status[0])
      .join(''),
  ).toBe('pff' + 'fpf' + 'fff' + 'ffp');
});

test("superseded cases and a track's exclusions are left out", async () => {
  const group = {
    description: 'g',
    scenarios: ['unicode'],
    cases: [dataCase(2, { b: 1, a: 2 }, 1, { reimplements: uuid(1) }), dataCase(3, {}, 1)],
  };
  const cwd = folder({
    ...dataFile(dataCase(1, {}, 1), group),
    'track/exercises/practice/toy/.meta/tests.toml': `[${uuid(2)}]\ninclude = false\n`,
  });
  const list = async (...flags) =>
    (await exercism.json(['list', '--suite', 'data', ...flags], { cwd })).report.cases;
  const numbers = async (...flags) => (await list(...flags)).map(({ id }) => id.at(-1)).join('');
  expect([await numbers(), await numbers('--include-superseded'), await numbers('--track', 'track')]).toEqual(
    ['23', '123', '13'],
  );
  const [first] = await list('--exercise', 'toy');
  expect([Object.keys(first.input), first.tags, first.groups]).toEqual([
    ['b', 'a'],
    ['toy', 'unicode'],
    ['g'],
  ]);
  expect((await exercism(['list', '--suite', 'data', '--exercise', 'tyo'], { cwd })).stderr).toContain(
    'Did you mean "toy"',
  );
});

test('fuzz finds and shrinks the fault of a greedy solution to change', async () => {
  const greedy = `export const change = { findFewestCoins({ coins, target }) {
    const given = [];
    for (const coin of coins.toSorted((a, b) => b - a)) for (; target >= coin; target -= coin) given.unshift(coin);
    if (target !== 0) throw new Error('no change');
    return given;
  } };`;
  const { code, report } = await exercism.json([
    'fuzz',
    '--exercise',
    'change',
    '--seed',
    '1',
    ...moduleOf(greedy),
  ]);
  expect(code).toBe(1);
  for (const { input } of report.results.filter(({ finding }) => finding))
    expect(input.coins.length + input.target).toBeLessThan(20);
});

test('the reference fails no official case, and every exercise has a profile', async (context) => {
  needsUpstream(context);
  const { summary, suites } = (await exercism.json(['run', '--suite', 'official'])).report;
  expect([summary.total, summary.fail, summary.error, summary.pass >= 750, suites[0].version]).toEqual([
    2252,
    0,
    0,
    true,
    '03f8331',
  ]);
  const profiles = readdirSync(join(import.meta.dirname, '../profiles')).map((name) =>
    name.replace('.json', ''),
  );
  expect(profiles.sort()).toEqual(readdirSync(join(UPSTREAM, 'problem-specifications/exercises')).sort());
});

test.for(['{}', '[]', 'null'])(
  'always answering %s passes no operation list and no check in prose',
  async (answer, context) => {
    needsUpstream(context);
    const slugs =
      'bank-account,circular-buffer,linked-list,simple-linked-list,react,zipper,split-second-stopwatch,dnd-character,diffie-hellman,simple-cipher,baffling-birthdays';
    const source = `export default new Proxy({}, { get: (_, op) => op.includes('/') ? () => (${answer}) : undefined });`;
    const { report, stderr } = await exercism.json([
      'run',
      '--suite',
      'official',
      '--exercise',
      slugs,
      '--trace',
      ...moduleOf(source),
    ]);
    expect([report.summary.pass, report.summary.error, report.summary.unsupported]).toEqual([0, 0, 0]);
    expect(stderr).not.toMatch(
      /^→.*("expected"|should_succeed|expect_callbacks|"expect_cell_value","cell":"\w+","value")/m,
    );
  },
);

test.for([
  ['2016', 85],
  ['2017', 87],
  ['2018', 88],
])('the shape of %s loads', async ([year, total], context) => {
  needsUpstream(context);
  const { report, stderr } = await exercism.json([
    'list',
    '--suite',
    join(UPSTREAM, `problem-specifications-${year}`),
  ]);
  expect(report.cases).toHaveLength(total);
  expect(report.cases.find(({ op }) => op.startsWith('hamming'))).toMatchObject({
    op: 'hamming/distance',
    input: { strand1: expect.any(String) },
  });
  expect(stderr).toMatch(/canonical-data.json:\d+:\d+: .*stand for an error|^\d+ cases\n$/);
});
