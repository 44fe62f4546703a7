import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, UPSTREAM } from '../../../tools/testing/harness.ts';
import { dataCase, uuid } from './data.ts';

const exercism = conformkit('exercism');

/** The first case is on line 2, the second on line 3, and so on. */
const data = (cases, exercise = 'toy', place = exercise) => ({
  [`exercises/${place}/canonical-data.json`]: `{"exercise": "${exercise}", "cases": [\n${cases.map((item) => JSON.stringify(item)).join(',\n')}\n]}`,
});

async function lint(files, ...options) {
  const { code, report } = await exercism.json(['lint', folder(files), '--strict', ...options]);
  expect(code).toBe(report.findings.length > 0 ? 1 : 0);
  for (const { file } of report.findings) expect(file).toMatch(/canonical-data\.json$/);
  return report.findings.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`);
}

const first = dataCase(1, { width: 1, height: 2 }, false);
const second = (input, more) => dataCase(2, input, true, more);
const other = { width: 3, height: 4 };

describe("the edits that upstream's checks miss", () => {
  test.for([
    ['false becomes 0', { expected: 0 }, 'expected'],
    ['input keys are reordered', { input: { height: 2, width: 1 } }, 'order of input keys'],
  ])('diff refuses it when %s', async ([, edit, field]) => {
    const { code, report } = await exercism.json([
      'diff',
      folder(data([first])),
      folder(data([{ ...first, ...edit }])),
    ]);
    expect(code).toBe(1);
    expect(report.changes).toMatchObject([{ id: `toy/${uuid(1)}`, change: 'changed', fields: [field] }]);
  });

  test.for([
    ['has 0 for false', second(other, { expected: 0 }), 'warning type-drift'],
    ['reorders input keys', second({ height: 4, width: 3 }), 'warning key-order'],
    ['has a key with a space', second({ 'full width': 3 }), 'warning key-case'],
    ['reimplements itself', second(other, { reimplements: uuid(2) }), 'error circular-supersedes'],
    ['contradicts another', second(first.input), 'error contradictory-cases'],
    ['changes the type of an input', second({ width: '3', height: 4 }), 'warning type-drift'],
  ])('lint refuses a case that %s', async ([, added, finding]) => {
    expect(await lint(data([first, added]))).toEqual([`3 ${finding}`]);
  });

  test('lint refuses a slug that is not its folder', async () => {
    expect(await lint(data([first], 'toy', 'game'))).toEqual(['2 error slug-folder']);
  });
});

test('a case may be reimplemented with another result, of another type', async () => {
  expect(await lint(data([first, second(first.input, { expected: 'no', reimplements: uuid(1) })]))).toEqual(
    [],
  );
});

test('a uuid is well formed and unique, and reimplements names one', async () => {
  expect(await lint(data([first, second(other, { uuid: 'two' })]))).toEqual(['3 error schema']);
  expect(await lint(data([first, second(other, { uuid: uuid(1) })]))).toEqual(['3 error duplicate-id']);
  expect(await lint({ ...data([first]), ...data([first], 'game') })).toEqual(['2 error duplicate-id']);
  expect(await lint(data([first, second(other, { reimplements: uuid(9) })]))).toEqual([
    '3 error dangling-supersedes',
  ]);
});

test('the items of a list keep their type, unless the exercise takes functions', async () => {
  const cases = (...lists) =>
    lists.map((list, n) => dataCase(n, { list, predicate: 'fn(x) -> true' }, true, { property: 'keep' }));
  const findings = await lint(data(cases([1], [], null, ['a'])));
  expect(findings.filter((finding) => finding.endsWith('drift'))).toEqual(['5 warning type-drift']);
  expect(await lint(data(cases([1], ['a']), 'strain'))).toEqual([]);
  expect(await lint(data(cases([1], 7), 'strain'))).toEqual(['3 warning type-drift']);
});

test.for([
  [[], [2]],
  [['--strict-keys'], [2, 3, 4]],
  [['--deep-keys'], [2, 5]],
  [
    ['--strict-keys', '--deep-keys'],
    [2, 3, 4, 5, 6],
  ],
])('with %j, the keys on lines %j are refused', async ([options, lines]) => {
  const inputs = [
    { a_b: 1 },
    { side1: 1 },
    { rawHTML: 1 },
    { rows: [{ Top: 1 }] },
    { at: { x1: 1 } },
    { pointX: 1 },
  ];
  const files = data(inputs.map((input, n) => dataCase(n, input, true)));
  expect(await lint(files, ...options)).toEqual(lines.map((line) => `${line} warning key-case`));
});

test('published cases are exempt, unless --include-published', async (context) => {
  needsUpstream(context);
  const blamed = async (...options) => {
    const { report } = await exercism.json(['lint', 'official', ...options]);
    const files = report.findings.filter(({ rule }) => rule === 'key-case').map(({ file }) => file);
    return [...new Set(files.map((file) => file.split(/[/\\]/).at(-2)))].join(' ');
  };
  expect((await exercism(['lint', 'official', '--strict', '--strict-keys', '--deep-keys'])).code).toBe(0);
  expect(await blamed('--include-published')).toBe('queen-attack');
  expect(await blamed('--include-published', '--strict-keys')).toBe(
    'clock complex-numbers custom-set hamming list-ops queen-attack rational-numbers',
  );
});

test('a published case that is edited is no longer exempt', async (context) => {
  needsUpstream(context);
  const path = 'exercises/queen-attack/canonical-data.json';
  const text = readFileSync(join(UPSTREAM, 'problem-specifications', path), 'utf8');
  expect(await lint({ [path]: text })).toEqual([]);
  expect(await lint({ [path]: text.replace('"white_queen"', '"first_queen"') })).toContainEqual(
    expect.stringContaining('key-case'),
  );
});

test('a type may not drift at any depth', async () => {
  const cases = [1, '1'].map((x, n) => dataCase(n, { shape: { points: [{ x }] } }, true));
  expect(await lint(data(cases))).toEqual(['3 warning type-drift']);
});
