import { lookUp } from './proofs.js';

const FUNCTIONS = {
  '(x) => x * x': (x) => x * x,
  '(x) => upcase(x)': (x) => x.toUpperCase(),
  '(x) => reverse(x)': (x) => [...x].reverse().join(''),
  '(x) -> x + 1': (x) => x + 1,
  '(x) -> x modulo 2 == 1': (x) => Math.abs(x % 2) === 1,
  '(acc, el) -> el * acc': (acc, el) => el * acc,
  '(acc, el) -> el + acc': (acc, el) => el + acc,
  '(acc, el) -> el / acc': (acc, el) => el / acc,
  'fn(x) -> true': () => true,
  'fn(x) -> false': () => false,
  'fn(x) -> x % 2 == 0': (x) => x % 2 === 0,
  'fn(x) -> x % 2 == 1': (x) => Math.abs(x % 2) === 1,
  'fn(x) -> contains(x, 5)': (x) => x.includes(5),
  "fn(x) -> starts_with(x, 'z')": (x) => x.startsWith('z'),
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
const NESTED = '(x) => accumulate(["1", "2", "3"], (y) => x + y)';

const named = (text) => lookUp(FUNCTIONS, text);
const fold = (m, i, method) => new m.List(i.list)[method](named(i.function), i.initial);
const transform = (m, i, method) => new m.List(i.list)[method](named(i.function)).values;

function buildCells(m, definitions) {
  const cells = new Map();
  for (const cell of definitions) {
    if (cell.type === 'input') cells.set(cell.name, new m.InputCell(cell.initial_value));
    else {
      const compute = named(cell.compute_function);
      const inputs = cell.inputs.map((name) => cells.get(name));
      cells.set(cell.name, new m.ComputeCell(inputs, (from) => compute(...from.map(({ value }) => value))));
    }
  }
  return cells;
}

function react(m, i) {
  const cells = buildCells(m, i.cells);
  const listeners = new Map();
  return i.operations.map(({ type, cell, name, value }) => {
    if (type === 'expect_cell_value') return cells.get(cell).value;
    if (type === 'set_value') {
      cells.get(cell).setValue(value);
      const fired = [...listeners]
        .map(([key, { values }]) => [key, values.splice(0)])
        .filter(([, all]) => all.length);
      // A callback that fired twice shows as a list, and so fails.
      return Object.fromEntries(fired.map(([key, all]) => [key, all.length === 1 ? all[0] : all]));
    }
    if (!listeners.has(name)) listeners.set(name, new m.CallbackCell((changed) => changed.value));
    cells.get(cell)[type === 'add_callback' ? 'addCallback' : 'removeCallback'](listeners.get(name));
    return null;
  });
}

/** Exercises whose input names a function by its text. */
export const callbacks = {
  accumulate: {
    accumulate(m, i) {
      const nested = (x) => m.accumulate(['1', '2', '3'], (y) => x + y);
      return m.accumulate(i.list, i.accumulator.startsWith(NESTED) ? nested : named(i.accumulator));
    },
  },
  'list-ops': {
    append: (m, i) => new m.List(i.list1).append(new m.List(i.list2)).values,
    concat(m, i) {
      const [first, ...rest] = i.lists;
      return new m.List(first).concat(new m.List(rest.map((list) => new m.List(list)))).values;
    },
    length: (m, i) => new m.List(i.list).length(),
    reverse: (m, i) => new m.List(i.list).reverse().values,
    filter: transform,
    map: transform,
    foldl: fold,
    foldr: fold,
  },
  react: { react },
  strain: { '*': (m, i, name) => m[name](i.list, named(i.predicate)) },
};
