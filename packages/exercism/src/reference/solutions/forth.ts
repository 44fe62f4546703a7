import { ExerciseError, type Solution } from '../solution.js';

type Word = (stack: number[]) => void;

const NUMBER = /^-?\d+$/;

/** A word that replaces the top `count` values. */
function replacing(count: number, results: (first: number, second: number) => number[]): Word {
  return (stack) => {
    if (stack.length === 0) throw new ExerciseError('empty stack');
    if (stack.length < count) throw new ExerciseError('only one value on the stack');
    const [first = 0, second = 0] = stack.splice(-count);
    // Adding 0 turns -0 into 0.
    stack.push(...results(first, second).map((value) => value + 0));
  };
}

function divide(dividend: number, divisor: number): number[] {
  if (divisor === 0) throw new ExerciseError('divide by zero');
  return [Math.trunc(dividend / divisor)];
}

const BUILT_IN: Record<string, Word> = {
  '+': replacing(2, (a, b) => [a + b]),
  '-': replacing(2, (a, b) => [a - b]),
  '*': replacing(2, (a, b) => [a * b]),
  '/': replacing(2, divide),
  dup: replacing(1, (a) => [a, a]),
  drop: replacing(1, () => []),
  swap: replacing(2, (a, b) => [b, a]),
  over: replacing(2, (a, b) => [a, b, a]),
};

/** The tokens as one word, with the meanings that they have now. */
function compile(tokens: string[], words: ReadonlyMap<string, Word>): Word {
  const body = tokens.map((token): Word => {
    if (NUMBER.test(token)) return (stack) => stack.push(Number(token));
    const word = words.get(token);
    if (!word) throw new ExerciseError('undefined operation');
    return word;
  });
  return (stack) => {
    for (const word of body) word(stack);
  };
}

function run(lines: string[]): number[] {
  const words = new Map(Object.entries(BUILT_IN));
  const stack: number[] = [];
  const tokens = lines.join(' ').toLowerCase().match(/\S+/g) ?? ([] as string[]);
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    if (token === ':') {
      const [name, ...body] = tokens.splice(0, tokens.indexOf(';') + 1).slice(0, -1);
      if (name === undefined || NUMBER.test(name)) throw new ExerciseError('illegal operation');
      words.set(name, compile(body, words));
    } else compile([token], words)(stack);
  }
  return stack;
}

/** The reference solution to forth. */
export const solution = {
  evaluate: ({ instructions }: { instructions: string[] }) => run(instructions),
  evaluateBoth: (input: { instructionsFirst: string[]; instructionsSecond: string[] }) => [
    run(input.instructionsFirst),
    run(input.instructionsSecond),
  ],
} satisfies Solution;
