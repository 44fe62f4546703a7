import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../testing/harness.ts';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());

const page = read('docs/faults.md');
const tables = page.match(/(^\|.*\n)+/gm).map((table) => table.trim().split('\n').map(cellsOf));
const faults = tables
  .filter(([header]) => header[0] === 'Fault')
  .flatMap(([header, , ...rows]) =>
    rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]]))),
  );
const missed = faults.filter((fault) => fault['Official suite sees it'] !== 'yes');

test('the totals on the faults page and in the README are those of the rows', () => {
  expect(page.match(/(\d+) distinct faults.*official suites miss (\d+)/).slice(1)).toEqual([
    String(faults.length),
    String(missed.length),
  ]);
  expect(read('README.md').match(/(\d+) distinct faults/)[1]).toBe(String(missed.length));
});

test('no fault has two rows', () => {
  const names = faults.map((fault) => fault.Fault);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('every table has a known first column and whole rows, so that no row escapes the count', () => {
  for (const [header, ...rows] of tables) {
    expect(['Fault', 'Behaviour', 'Short name']).toContain(header[0]);
    expect(rows.filter((row) => row.length !== header.length)).toEqual([]);
  }
});
