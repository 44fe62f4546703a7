import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const property = 'jigsawData';

function puzzleOf([rows, columns]: readonly [number, number]) {
  const border = 2 * (rows + columns) - 4;
  const oblong = rows > columns ? 'portrait' : 'landscape';
  const format = rows === columns ? 'square' : oblong;
  return {
    pieces: rows * columns,
    aspectRatio: columns / rows,
    rows,
    format,
    inside: rows * columns - border,
    border,
    columns,
  };
}

type Puzzle = ReturnType<typeof puzzleOf>;
type Fact = keyof Puzzle;

const only = (puzzle: Puzzle, facts: readonly Fact[]) =>
  Object.fromEntries(Object.entries(puzzle).filter(([fact]) => facts.includes(fact as Fact)));

const side = eachKind(between(3, 9, 3), between(10, 60, 3));
const squares = side.map((rows) => puzzleOf([rows, rows]));
const oblongs = fc
  .tuple(side, eachKind(between(1, 1, 1), between(2, 30, 1)), inTurn(false, true))
  .map(([short, more, isUpright]) => puzzleOf(isUpright ? [short + more, short] : [short, short + more]));
const puzzles = eachKind(squares, oblongs, oblongs, oblongs);

const COUNTS: Fact[] = ['pieces', 'border', 'inside'];
const SIDES: Fact[] = ['rows', 'columns', 'aspectRatio'];
const pairsOf = (facts: Fact[]): Fact[][] =>
  facts.flatMap((one, at) => facts.slice(at + 1).map((other) => [one, other]));

/** Facts that fix both sides of any puzzle. Two counts leave open which side is the longer. */
const enough = () =>
  inTurn<Fact[]>(
    ...pairsOf(SIDES),
    ...SIDES.flatMap((one) => COUNTS.map((count) => [one, count])),
    ...pairsOf(COUNTS).map((pair): Fact[] => [...pair, 'format']),
  );

const solved = (puzzle: fc.Arbitrary<Puzzle>, facts: fc.Arbitrary<Fact[]>) =>
  fc
    .tuple(puzzle, facts)
    .map(([expected, given]): Draft => ({ property, input: only(expected, given), expected }));

const insufficient = fc
  .tuple(
    oblongs,
    eachKind(
      inTurn(...pairsOf(COUNTS)),
      inTurn<Fact[]>(['rows'], ['columns'], ['border'], ['aspectRatio', 'format']),
    ),
  )
  .map(
    ([puzzle, facts]): Draft => ({
      property,
      input: only(puzzle, facts),
      rejects: true,
      traits: ['insufficient'],
    }),
  );

/** Enough facts, and one more that is wrong. */
const contradictory = fc.tuple(puzzles, enough(), between(0, 99)).map(([puzzle, facts, place]): Draft => {
  const larger = puzzleOf([puzzle.rows + 1, puzzle.columns + 1]);
  const wrong = {
    ...larger,
    aspectRatio: 2 * puzzle.aspectRatio,
    format: puzzle.format === 'portrait' ? 'landscape' : 'portrait',
  };
  const others = (Object.keys(puzzle) as Fact[]).filter((fact) => !facts.includes(fact));
  const fact = others[place % others.length] as Fact;
  return {
    property,
    input: only({ ...puzzle, [fact]: wrong[fact] }, [...facts, fact]),
    rejects: true,
    traits: ['contradictory'],
  };
});

/** The pieces do not fill whole rows. */
const ragged = puzzles.map(
  ({ rows, pieces }): Draft => ({
    property,
    input: { pieces: pieces + 1, rows },
    rejects: true,
    traits: ['contradictory'],
  }),
);

const determined = solved(puzzles, enough());

// Left open: a side below three, and facts that fix a puzzle only because its sides are whole numbers.
/** Generated cases of piecing-it-together. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  determined,
  determined,
  determined,
  solved(
    squares,
    inTurn<Fact>('rows', 'columns', ...COUNTS).map((fact): Fact[] => [fact, 'format']),
  ),
  solved(
    puzzles,
    fc.tuple(enough(), inTurn<Fact>(...COUNTS, ...SIDES, 'format')).map(([facts, more]) => [...facts, more]),
  ),
  insufficient,
  eachKind(contradictory, contradictory, ragged),
);
