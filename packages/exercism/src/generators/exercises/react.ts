import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// A driver looks a formula up by its text, so only those of the canonical data are used. Callbacks go on compute cells only.
type Formula = [text: string, compute: (a: number, b: number) => number];
type Sheet = { starts: number[]; formulas: [Formula, number, number][] };
type Wish = [kind: 'set' | 'add' | 'remove' | 'read', pick: number, value: number];

const FORMULAS: Formula[] = [
  ['inputs[0] + 1', (a) => a + 1],
  ['inputs[0] - 1', (a) => a - 1],
  ['inputs[0] * 2', (a) => 2 * a],
  ['inputs[0] * 30', (a) => 30 * a],
  ['if inputs[0] < 3 then 111 else 222', (a) => (a >= 3 ? 222 : 111)],
  ['inputs[0] + inputs[1]', (a, b) => a + b],
  ['inputs[0] - inputs[1]', (a, b) => a - b],
  ['inputs[0] * inputs[1]', (a, b) => a * b],
  ['inputs[0] + inputs[1] * 10', (a, b) => 10 * b + a],
];
const nameOf = (cell: number): string => `cell${cell}`;

/** The cells, inputs first, and a function that works out a cell's value from the inputs each time. */
function cellsOf({ starts, formulas }: Sheet) {
  const cells: JsonObject[] = starts.map((value, at) => ({
    name: nameOf(at),
    type: 'input',
    initial_value: value,
  }));
  const readers = starts.map((_, at) => (inputs: number[]) => inputs[at] ?? 0);
  const read = (cell: number, inputs: number[]): number => (readers[cell]?.(inputs) ?? 0) + 0;
  for (const [[text, compute], ...picks] of formulas) {
    const [a = 0, b = 0] = picks.map((pick) => cells.length - 1 - (pick % cells.length));
    const sources = text.includes('inputs[1]') ? [a, b] : [a];
    cells.push({
      name: nameOf(cells.length),
      type: 'compute',
      inputs: sources.map(nameOf),
      compute_function: text,
    });
    readers.push((inputs) => compute(read(a, inputs), sources.length > 1 ? read(b, inputs) : 0));
  }
  const fits = (inputs: number[]) => cells.every((_, cell) => Math.abs(read(cell, inputs)) < 2 ** 24);
  return { cells, read, fits };
}

function draftOf([sheet, wishes]: [Sheet, Wish[]]): Draft {
  const { cells, read, fits } = cellsOf(sheet);
  const callbacks: { name: string; cell: number; isRemoved: boolean }[] = [];
  const operations: JsonObject[] = [];
  let inputs = sheet.starts;
  const expectValue = (cell: number) =>
    operations.push({ type: 'expect_cell_value', cell: nameOf(cell), value: read(cell, inputs) });
  const set = (cell: number, value: number) => {
    const next = inputs.with(cell, value);
    if (!fits(next)) return;
    const fired = callbacks.filter(
      (one) => !one.isRemoved && read(one.cell, next) !== read(one.cell, inputs),
    );
    const silent = callbacks.filter((one) => !fired.includes(one));
    operations.push({
      type: 'set_value',
      cell: nameOf(cell),
      value,
      ...(fired.length > 0 && {
        expect_callbacks: Object.fromEntries(fired.map((one) => [one.name, read(one.cell, next)])),
      }),
      ...(silent.length > 0 && { expect_callbacks_not_to_be_called: silent.map((one) => one.name) }),
    });
    inputs = next;
  };
  for (const [kind, pick, value] of wishes) {
    const chosen = callbacks[pick % callbacks.length];
    if (kind === 'set') set(pick % inputs.length, value);
    if (kind === 'read') expectValue(pick % cells.length);
    if (kind === 'add') {
      const [name, cell] = [
        `callback${callbacks.length + 1}`,
        cells.length - 1 - (pick % sheet.formulas.length),
      ];
      callbacks.push({ name, cell, isRemoved: false });
      operations.push({ type: 'add_callback', cell: nameOf(cell), name });
    }
    if (kind === 'remove' && chosen) {
      chosen.isRemoved = true;
      operations.push({ type: 'remove_callback', cell: nameOf(chosen.cell), name: chosen.name });
    }
  }
  expectValue(cells.length - 1);
  return { property: 'react', input: { cells, operations }, expected: {} };
}

const value = fc.constantFrom(0, 1, 2, 3, 4, -1, -3, 10);
const sheets = (most: number): fc.Arbitrary<Sheet> =>
  fc
    .record({
      starts: oneTo(3, value),
      formulas: oneTo(most, fc.tuple(fc.constantFrom(...FORMULAS), between(0, 5), between(0, 5))),
    })
    .filter((sheet) => cellsOf(sheet).fits(sheet.starts));
const wish: fc.Arbitrary<Wish> = fc.tuple(
  fc.constantFrom('set', 'set', 'set', 'set', 'add', 'add', 'remove', 'read'),
  between(0, 59),
  value,
);

/** Generated cases of react. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(eachKind(sheets(2), sheets(5), sheets(8)), oneTo(30, wish))
  .map(draftOf);
