// The proofs and inputs that sequences.js adapts.
import type { Exercise, Methods } from './adapter.js';

export type Account = { balance: number } & Methods<
  'open' | 'close' | 'deposit' | 'withdraw',
  [amount?: number]
>;
export type AccountStep =
  | { operation: 'balance' }
  | { operation: 'open' | 'close' | 'deposit' | 'withdraw'; amount?: number }
  | { operation: 'concurrent'; number: number; operations: AccountStep[] };
export interface Forth {
  stack: number[];
  evaluate(line: string): void;
}
export type ZipperMove = 'left' | 'right' | 'up' | 'value' | 'toTree' | 'setValue' | 'setLeft' | 'setRight';
/** After `value` or `toTree` the result is no zipper, but those only come last. */
export interface Zipper extends Record<ZipperMove, (item?: unknown) => Zipper> {
  tree: object;
}
export type Stopwatch = Record<string, ((by?: string) => void) | string | string[]>;
type ListMethod = 'push' | 'pop' | 'shift' | 'unshift' | 'delete' | 'count';
interface Robot {
  coordinates: [number, number];
  bearing: string;
  place(at: { x: number; y: number; direction: string }): void;
  evaluate(instructions: string): void;
}
interface School {
  add(name: string, grade: number): boolean;
  roster(grade?: number): unknown;
  grade(grade?: number): unknown;
}

export interface Exercises {
  'bank-account': Exercise<{ BankAccount: new () => Account }, { operations: AccountStep[] }>;
  bowling: Exercise<
    { Bowling: new () => { roll(pins: number): void; score(): number } },
    { previousRolls: number[]; roll: number }
  >;
  'circular-buffer': Exercise<
    {
      default: new (capacity: number) => Methods<'read' | 'write' | 'forceWrite' | 'clear', [item?: number]>;
    },
    { capacity: number; operations: { operation: string; item?: number }[] }
  >;
  forth: Exercise<
    { Forth: new () => Forth },
    Record<'instructions' | 'instructionsFirst' | 'instructionsSecond', string[]>
  >;
  'game-of-life': Exercise<
    { GameOfLife: new (matrix: number[][]) => { tick(): void; state(): number[][] } },
    { matrix: number[][] }
  >;
  'grade-school': Exercise<
    { GradeSchool: new () => School },
    { students: [string, number][]; desiredGrade?: number },
    'roster' | 'grade'
  >;
  'high-scores': Exercise<
    { HighScores: new (scores: number[]) => Record<string, number | number[]> },
    { scores: number[] }
  >;
  'linked-list': Exercise<
    { LinkedList: new () => Methods<ListMethod, [value?: number]> },
    { operations: { operation: ListMethod; value?: number }[] }
  >;
  'robot-simulator': Exercise<
    { Robot: new () => Robot },
    { position: { x: number; y: number }; direction: string; instructions?: string }
  >;
  'split-second-stopwatch': Exercise<
    { SplitSecondStopwatch: new () => Stopwatch },
    { commands: { command: string; by?: string }[] }
  >;
  zipper: Exercise<
    { Zipper: { fromTree(tree: object): Zipper } },
    { initialTree: object; operations: { operation: string; item?: unknown }[] }
  >;
}
