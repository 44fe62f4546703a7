import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';

// Left open: values past 16 bits, how a negative quotient is rounded, and a definition that shares its line.
const BUILT_IN = ['+', '-', '*', '/', 'dup', 'drop', 'swap', 'over'];
const NUMBERS = ['0', '1', '2', '3', '7', '10', '-1', '-6', '120', '32767', '-32768'];
/** What each word of two values leaves in their place. */
const resultsOf = (a: number, b: number): Record<string, number[]> => ({
  '+': [a + b],
  '-': [a - b],
  '*': [a * b],
  '/': [a * b < 0 ? a / b : Math.floor(a / b)],
  swap: [b, a],
  over: [a, b, a],
});

/** The stack after numbers and built-in words, unless one fails or has a result that the exercise leaves open. */
function after(stack: number[], tokens: string[]): number[] | undefined {
  const values = [...stack];
  for (const token of tokens) {
    if (!BUILT_IN.includes(token)) values.push(Number(token));
    else if (values.length === 0) return undefined;
    else if (token === 'dup') values.push(...values.slice(-1));
    else if (token === 'drop') values.pop();
    else {
      const [a = 0, b] = values.splice(-2);
      if (b === undefined) return undefined;
      values.push(...(resultsOf(a, b)[token] ?? []).map((value) => value + 0));
    }
    if (!values.every((value) => Number.isInteger(value) && value >= -32768 && value <= 32767))
      return undefined;
  }
  return values;
}

type Line = { defines: string | null; tokens: string[]; isUpper: boolean };

/** Keeps the tokens that can run. A word stands for the built-in words that it expanded to when it was defined. */
function programOf(wishes: Line[]) {
  const meanings = new Map([...BUILT_IN, ...NUMBERS].map((token) => [token, [token]]));
  const lines: string[] = [];
  let stack: number[] = [];
  const runs = (token: string): boolean => {
    const next = after(stack, meanings.get(token) ?? []);
    stack = next ?? stack;
    return next !== undefined;
  };
  for (const { defines, tokens, isUpper } of wishes) {
    const known = tokens.filter((token) => meanings.has(token));
    const kept = defines ? known.slice(0, 4) : known.filter(runs);
    const expanded = kept.flatMap((token) => meanings.get(token) ?? []);
    if (kept.length === 0 || (defines && expanded.length > 30)) continue;
    if (defines) meanings.set(defines, expanded);
    const line = defines ? `: ${defines} ${kept.join(' ')} ;` : kept.join(' ');
    lines.push(isUpper ? line.toUpperCase() : line);
  }
  return { lines, stack };
}

function programs(names: string[]) {
  const token = fc.oneof(
    fc.constantFrom(...NUMBERS),
    fc.constantFrom(...BUILT_IN),
    fc.constantFrom('2', ...names),
  );
  const line = (defines: fc.Arbitrary<string | null>) =>
    fc.record({ defines, tokens: oneTo(10, token), isUpper: fc.constantFrom(false, false, true) });
  const calls: Line = { defines: null, tokens: ['10', '3', ...names], isUpper: false };
  return oneTo(10, line(fc.constantFrom(null, null, ...names))).map((wishes) =>
    programOf([...wishes, calls]),
  );
}

const plain = programs([]);
const withWords = programs(['one', 'two', 'my-word']);
const overriding = programs(['one', 'dup', 'swap', '+', '-']);
const sound = (from: typeof plain, ...traits: string[]) =>
  from.map(
    ({ lines, stack }): Draft => ({
      property: 'evaluate',
      input: { instructions: lines },
      expected: stack,
      traits,
    }),
  );

const both = fc.tuple(overriding, plain).map(
  ([first, second]): Draft => ({
    property: 'evaluateBoth',
    input: { instructionsFirst: first.lines, instructionsSecond: second.lines },
    expected: [first.stack, second.stack],
  }),
);

/** Last lines that fail on an empty stack. */
const ENDINGS = [
  ['drop 1'],
  ['dup'],
  ['4 swap'],
  ['4 over'],
  ['4 + 1'],
  ['4 *'],
  ['5 3 3 - /'],
  ['0 0 /'],
  ['1 nothing'],
  ['1 2 dupe'],
  [': 0 1 ;'],
  [': 25 1 ;'],
  [': -12 1 ;'],
  [': halt 0 / ;', '8 halt'],
  [': add + ;', '8 add'],
];
const failing = fc.tuple(withWords, inTurn(...ENDINGS)).map(
  ([{ lines, stack }, ending]): Draft => ({
    property: 'evaluate',
    input: { instructions: [...lines, stack.map(() => 'drop').join(' '), ...ending].filter(Boolean) },
    rejects: true,
  }),
);

/** Generated cases of forth. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sound(plain),
  sound(withWords),
  sound(overriding),
  sound(programs(['2dup', '1+', 'x1', 'ok?']), 'digit-or-mark-in-name'),
  both,
  failing,
  failing,
);
