// The proofs and inputs that callbacks.js adapts.
import type { Exercise, Methods } from './adapter.js';

/** A function that an input names by its text. The case decides what it is called with. */
export type Callback = (...args: never[]) => unknown;
export interface List {
  values: unknown[];
  append(other: List): List;
  concat(lists: List): List;
  length(): number;
  reverse(): List;
  filter(keep: Callback): List;
  map(change: Callback): List;
  foldl(step: Callback, initial: number): unknown;
  foldr(step: Callback, initial: number): unknown;
}
export interface Cell {
  value: number;
  setValue(value: number): void;
  addCallback(listener: Listener): void;
  removeCallback(listener: Listener): void;
}
export interface Listener {
  values: number[];
}
export type CellDefinition =
  | { type: 'input'; name: string; initial_value: number }
  | { type: 'compute'; name: string; inputs: string[]; compute_function: string };
interface ReactProof {
  InputCell: new (value: number) => Cell;
  ComputeCell: new (inputs: Cell[], compute: (inputs: Cell[]) => number) => Cell;
  CallbackCell: new (read: (cell: Cell) => number) => Listener;
}

export interface Exercises {
  accumulate: Exercise<
    { accumulate(list: unknown[], change: Callback): unknown[] },
    { list: unknown[]; accumulator: string }
  >;
  'list-ops': Exercise<
    { List: new (values?: unknown[]) => List },
    Record<'list' | 'list1' | 'list2', unknown[]> & { lists: unknown[][]; function: string; initial: number }
  >;
  strain: Exercise<
    Methods<'keep' | 'discard', [list: unknown[], predicate: Callback]>,
    { list: unknown[]; predicate: string },
    'keep' | 'discard'
  >;
  react: Exercise<
    ReactProof,
    { cells: CellDefinition[]; operations: { type: string; cell: string; name: string; value: number }[] }
  >;
}
