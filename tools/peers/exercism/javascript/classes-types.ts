// The proofs and inputs that classes.js adapts.
import type { Exercise, Methods } from './adapter.js';

export type Pair = [number, number];
export type Time = { hour: number; minute: number };
export type Queen = { position: { row: number; column: number } };
export type Sets = { set: number[]; set1: number[]; set2: number[]; element: number };
export type SetRelation = 'eql' | 'subset' | 'disjoint';
export type SetOperation = 'union' | 'intersection' | 'difference';
type Arithmetic = 'add' | 'sub' | 'mul' | 'div';
type Verses = { startVerse: number; endVerse: number };

interface Clock {
  plus(minutes: number): Clock;
  minus(minutes: number): Clock;
  equals(other: Clock): boolean;
}
export interface Complex extends Record<Arithmetic, (other: Complex) => Complex> {
  real: number;
  imag: number;
  abs: number;
  conj: Complex;
  exp: Complex;
}
export interface Rational extends Record<Arithmetic, (other: Rational) => Rational> {
  numerator: number;
  denominator: number;
  abs(): Rational;
  reduce(): Rational;
  exprational(power: number): Rational;
  expreal(base: number): number;
}
export interface CustomSet
  extends Record<SetRelation, (other: CustomSet) => boolean>,
    Record<SetOperation, (other: CustomSet) => CustomSet> {
  empty(): boolean;
  contains(element: number): boolean;
  add(element: number): CustomSet;
  toList(): (string | number)[];
}
export interface SearchTree {
  data: string;
  left?: SearchTree;
  right?: SearchTree;
  insert(value: string): void;
  each(visit: (value: string) => void): void;
}
interface DiffieHellman {
  new (
    p: number,
    g: number,
  ): { getPublicKey(privateKey: number): number; getSecret(theirs: number, mine: number): number };
  getPrivateKey(p: number): number;
}
interface GoBoard {
  getTerritory(x: number, y: number): { error?: string };
  getTerritories(): object;
}
type Palindromes = Record<'smallest' | 'largest', { value: number | null; factors: Pair[] }>;
type FoundWords = Record<string, { start: Pair; end: Pair } | undefined>;

export interface Exercises {
  allergies: Exercise<
    { Allergies: new (score: number) => Methods<'allergicTo' | 'list', [item?: string]> },
    { score: number; item?: string },
    'allergicTo' | 'list'
  >;
  binary: Exercise<{ Binary: new (digits: string) => { toDecimal(): number | null } }, { binary: string }>;
  'binary-search-tree': Exercise<
    { BinarySearchTree: new (first: string) => SearchTree },
    { treeData: [string, ...string[]] }
  >;
  change: Exercise<
    { Change: new () => { calculate(coins: number[], target: number): number[] } },
    { coins: number[]; target: number }
  >;
  clock: Exercise<
    { Clock: new (hour: number, minute: number) => Clock },
    Time & { value: number; clock1: Time; clock2: Time }
  >;
  'complex-numbers': Exercise<
    { ComplexNumber: new (real: number, imaginary: number) => Complex },
    Record<'z' | 'z1' | 'z2', Pair | number>,
    Arithmetic
  >;
  connect: Exercise<{ Board: new (rows: string[]) => { winner(): string } }, { board: string[] }>;
  'crypto-square': Exercise<{ Crypto: new (text: string) => { ciphertext: string } }, { plaintext: string }>;
  'custom-set': Exercise<
    { CustomSet: new (members: number[]) => CustomSet },
    Sets,
    SetRelation | SetOperation
  >;
  'difference-of-squares': Exercise<
    { Squares: new (n: number) => Record<string, number> },
    { number: number }
  >;
  'diffie-hellman': Exercise<
    { DiffieHellman: DiffieHellman },
    Record<'p' | 'g' | 'privateKey' | 'theirPublicKey' | 'myPrivateKey', number>
  >;
  'dnd-character': Exercise<{ Character: { new (): object; rollAbility(): number } }, object>;
  'food-chain': Exercise<{ Song: new () => { verses(start: number, end: number): string } }, Verses>;
  'go-counting': Exercise<
    { GoCounting: new (rows: string[]) => GoBoard },
    { board: string[]; x: number; y: number }
  >;
  house: Exercise<{ House: { verses(start: number, end: number): string[] } }, Verses>;
  'kindergarten-garden': Exercise<
    { Garden: new (diagram: string) => { plants(student: string): string[] } },
    { diagram: string; student: string }
  >;
  matrix: Exercise<
    { Matrix: new (text: string) => Record<'rows' | 'columns', number[][]> },
    { string: string; index: number },
    'row' | 'column'
  >;
  'palindrome-products': Exercise<
    { Palindromes: { generate(range: { minFactor: number; maxFactor: number }): Palindromes } },
    { min: number; max: number },
    keyof Palindromes
  >;
  'queen-attack': Exercise<
    { QueenAttack: new (squares: { white: number[]; black: number[] }) => { canAttack: boolean } },
    Record<'queen' | 'white_queen' | 'black_queen', Queen>
  >;
  'rational-numbers': Exercise<
    { Rational: new (numerator: number, denominator: number) => Rational },
    { r: Pair; r1: Pair; r2: Pair; n: number; x: number },
    Arithmetic
  >;
  'resistor-color-trio': Exercise<
    { ResistorColorTrio: new (colors: string[]) => { toString(): string } },
    { colors: string[] }
  >;
  'rest-api': Exercise<
    { RestAPI: new (database: object) => Methods<'get' | 'post', [url: string, payload?: object]> },
    { database: object; url: string; payload?: { users?: string[] } }
  >;
  'scale-generator': Exercise<
    { Scale: new (tonic: string) => Methods<'chromatic' | 'interval', [intervals?: string]> },
    { tonic: string; intervals?: string },
    'chromatic' | 'interval'
  >;
  series: Exercise<
    { Series: new (digits: string) => { slices(length: number): number[][] } },
    { series: string; sliceLength: number }
  >;
  'simple-cipher': Exercise<
    { Cipher: new (key?: string) => { key: string } & Methods<'encode' | 'decode', [text: string]> },
    { key?: string; plaintext: string; ciphertext: string }
  >;
  sublist: Exercise<
    { List: new (...items: number[]) => { compare(other: object): string } },
    { listOne: number[]; listTwo: number[] }
  >;
  triangle: Exercise<{ Triangle: new (...sides: number[]) => Record<string, boolean> }, { sides: number[] }>;
  trinary: Exercise<
    { Trinary: new (digits: string) => { toDecimal(): number } },
    { trinary: string | number }
  >;
  'two-bucket': Exercise<
    { TwoBucket: new (one: number, two: number, goal: number, start: string) => { solve(): object } },
    { bucketOne: number; bucketTwo: number; goal: number; startBucket: string }
  >;
  'word-search': Exercise<
    { default: new (grid: string[]) => { find(words: string[]): FoundWords } },
    { grid: string[]; wordsToSearchFor: string[] }
  >;
  'zebra-puzzle': Exercise<
    { ZebraPuzzle: new () => Methods<'waterDrinker' | 'zebraOwner', [], string> },
    object
  >;
}
