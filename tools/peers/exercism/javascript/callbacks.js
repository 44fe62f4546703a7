import { Crash, lookUp } from './proofs.js';

/** @import { Adapters } from './adapter.js' */
/** @import { Callback, Cell, CellDefinition, Exercises, Listener } from './callbacks-types.js' */

/** @type {Record<string, (first: number, second: number) => number | boolean>} */
const ON_NUMBERS = {
  '(x) => x * x': (x) => x * x,
  '(x) -> x + 1': (x) => x + 1,
  '(x) -> x modulo 2 == 1': (x) => Math.abs(x % 2) === 1,
  '(acc, el) -> el * acc': (acc, el) => el * acc,
  '(acc, el) -> el + acc': (acc, el) => el + acc,
  '(acc, el) -> el / acc': (acc, el) => el / acc,
  'fn(x) -> true': () => true,
  'fn(x) -> false': () => false,
  'fn(x) -> x % 2 == 0': (x) => x % 2 === 0,
  'fn(x) -> x % 2 == 1': (x) => Math.abs(x % 2) === 1,
};
/** @type {Record<string, (text: string) => string | boolean>} */
const ON_TEXT = {
  '(x) => upcase(x)': (x) => x.toUpperCase(),
  '(x) => reverse(x)': (x) => [...x].reverse().join(''),
  "fn(x) -> starts_with(x, 'z')": (x) => x.startsWith('z'),
};
/** @type {Record<string, (list: number[]) => boolean>} */
const ON_LISTS = {
  'fn(x) -> contains(x, 5)': (x) => x.includes(5),
};
/** @type {Record<string, (a: number, b: number) => number>} */
const CELL_FORMULAS = {
  'inputs[0] + 1': (a) => a + 1,
  'inputs[0] - 1': (a) => a - 1,
  'inputs[0] * 2': (a) => a * 2,
  'inputs[0] * 30': (a) => a * 30,
  'inputs[0] + inputs[1]': (a, b) => a + b,
  'inputs[0] - inputs[1]': (a, b) => a - b,
  'inputs[0] * inputs[1]': (a, b) => a * b,
  'inputs[0] + inputs[1] * 10': (a, b) => a + b * 10,
  'if inputs[0] < 3 then 111 else 222': (a) => (a < 3 ? 111 : 222),
};
/** @type {Record<string, Callback>} */
const FUNCTIONS = { ...ON_NUMBERS, ...ON_TEXT, ...ON_LISTS };
const NESTED = '(x) => accumulate(["1", "2", "3"], (y) => x + y)';

/** @param {string} text */
const named = (text) => lookUp(FUNCTIONS, text);

/**
 * @param {Map<string, Cell>} cells
 * @param {string} name
 */
function cellNamed(cells, name) {
  const cell = cells.get(name);
  if (!cell) throw new Crash(`the input has no cell named ${name}`);
  return cell;
}

/**
 * @param {Exercises['react']['proof']} proof
 * @param {CellDefinition[]} definitions
 */
function buildCells(proof, definitions) {
  /** @type {Map<string, Cell>} */
  const cells = new Map();
  for (const cell of definitions) {
    if (cell.type === 'input') cells.set(cell.name, new proof.InputCell(cell.initial_value));
    else {
      const compute = lookUp(CELL_FORMULAS, cell.compute_function);
      const inputs = cell.inputs.map((name) => cellNamed(cells, name));
      cells.set(
        cell.name,
        new proof.ComputeCell(inputs, ([a, b]) => compute(a?.value ?? Number.NaN, b?.value ?? Number.NaN)),
      );
    }
  }
  return cells;
}

/**
 * @param {Exercises['react']['proof']} proof
 * @param {Exercises['react']['input']} input
 */
function react(proof, input) {
  const cells = buildCells(proof, input.cells);
  /** @type {Map<string, Listener>} */
  const listeners = new Map();
  return input.operations.map(({ type, cell, name, value }) => {
    if (type === 'expect_cell_value') return cellNamed(cells, cell).value;
    if (type === 'set_value') {
      cellNamed(cells, cell).setValue(value);
      const fired = [...listeners]
        .map(([key, { values }]) => ({ key, all: values.splice(0) }))
        .filter(({ all }) => all.length > 0);
      // A callback that fired twice shows as a list, and so fails.
      return Object.fromEntries(fired.map(({ key, all }) => [key, all.length === 1 ? all[0] : all]));
    }
    const listener = listeners.get(name) ?? new proof.CallbackCell((changed) => changed.value);
    listeners.set(name, listener);
    if (type === 'add_callback') cellNamed(cells, cell).addCallback(listener);
    else cellNamed(cells, cell).removeCallback(listener);
    return null;
  });
}

/**
 * Exercises whose input names a function by its text.
 * @type {Adapters<Exercises>}
 */
export const callbacks = {
  accumulate: {
    accumulate(proof, input) {
      /** @param {string} x */
      const nested = (x) => proof.accumulate(['1', '2', '3'], (/** @type {string} */ y) => x + y);
      return proof.accumulate(
        input.list,
        input.accumulator.startsWith(NESTED) ? nested : named(input.accumulator),
      );
    },
  },
  'list-ops': {
    append: (proof, input) => new proof.List(input.list1).append(new proof.List(input.list2)).values,
    concat(proof, input) {
      const [first, ...rest] = input.lists;
      return new proof.List(first).concat(new proof.List(rest.map((list) => new proof.List(list)))).values;
    },
    length: (proof, input) => new proof.List(input.list).length(),
    reverse: (proof, input) => new proof.List(input.list).reverse().values,
    filter: (proof, input) => new proof.List(input.list).filter(named(input.function)).values,
    map: (proof, input) => new proof.List(input.list).map(named(input.function)).values,
    foldl: (proof, input) => new proof.List(input.list).foldl(named(input.function), input.initial),
    foldr: (proof, input) => new proof.List(input.list).foldr(named(input.function), input.initial),
  },
  react: { react },
  strain: { '*': (proof, input, name) => proof[name](input.list, named(input.predicate)) },
};
