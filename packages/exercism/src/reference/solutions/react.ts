import { ExerciseError, eachStep, type Solution } from '../solution.js';

type Cell = { name: string } & (
  | { type: 'input'; initial_value: number }
  | { type: 'compute'; inputs: string[]; compute_function: string }
);
type Step = { cell: string } & (
  | { type: 'expect_cell_value' }
  | { type: 'set_value'; value: number }
  | { type: 'add_callback' | 'remove_callback'; name: string }
);

const FORMULAS: Record<string, (a: number, b: number) => number> = {
  'inputs[0] + 1': (a) => a + 1,
  'inputs[0] - 1': (a) => a - 1,
  'inputs[0] * 2': (a) => a * 2,
  'inputs[0] * 30': (a) => a * 30,
  'inputs[0] + inputs[1]': (a, b) => a + b,
  'inputs[0] - inputs[1]': (a, b) => a - b,
  'inputs[0] * inputs[1]': (a, b) => a * b + 0,
  'inputs[0] + inputs[1] * 10': (a, b) => a + b * 10,
  'if inputs[0] < 3 then 111 else 222': (a) => (a < 3 ? 111 : 222),
};

/** Brings every cell up to date. A cell comes after its inputs, so one pass is enough. */
function settle(cells: Cell[], values: Map<string, number>): void {
  for (const cell of cells) {
    if (cell.type === 'input') {
      values.set(cell.name, values.get(cell.name) ?? cell.initial_value);
      continue;
    }
    const formula = FORMULAS[cell.compute_function];
    if (!formula) throw new ExerciseError(`unknown function ${cell.compute_function}`);
    const [a = 0, b = 0] = cell.inputs.map((name) => values.get(name));
    values.set(cell.name, formula(a, b));
  }
}

/** The reference solution to react. */
export const solution = {
  react({ cells, operations }: { cells: Cell[]; operations: Step[] }) {
    const values = new Map<string, number>();
    const watched = new Map<string, string>();
    settle(cells, values);
    return eachStep(operations, (step) => {
      if (step.type === 'expect_cell_value') return values.get(step.cell);
      if (step.type === 'add_callback') watched.set(step.name, step.cell);
      if (step.type === 'remove_callback') watched.delete(step.name);
      if (step.type !== 'set_value') return null;
      const before = new Map(values);
      settle(cells, values.set(step.cell, step.value));
      const fired = [...watched].filter(([, cell]) => values.get(cell) !== before.get(cell));
      return Object.fromEntries(fired.map(([name, cell]) => [name, values.get(cell)]));
    });
  },
} satisfies Solution;
