import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { grids, linesOf, regionsOf } from '../grids.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: a board with no points.

const OWNERS: Record<string, string> = { B: 'BLACK', W: 'WHITE' };

/** Every point of the board. Each stone claims the regions beside it, and a region with one claimant is owned. */
function pointsOf(board: string[][]) {
  const regions = regionsOf(board, [
    [0, 1],
    [1, 0],
  ]);
  const points = board.flatMap((row, y) => row.map((sign, x) => ({ x, y, sign, region: regions[y]?.[x] })));
  const claims = new Map<number | undefined, string>();
  for (const { x, y, sign } of points.filter((point) => point.sign !== ' ')) {
    for (const region of [regions[y - 1]?.[x], regions[y + 1]?.[x], regions[y]?.[x - 1], regions[y]?.[x + 1]])
      claims.set(region, (claims.get(region) ?? sign) === sign ? sign : 'both');
  }
  return points.map((point) => ({ ...point, owner: OWNERS[claims.get(point.region) ?? ''] ?? 'NONE' }));
}

const pairs = (points: { x: number; y: number }[]) => points.map(({ x, y }) => [x, y]);

/** A plain search may try every path through an empty region, so one that is larger than this is cut up. */
const LARGEST_REGION = 14;

/** Lays lines of one player's stones over a board that is too open. */
function fenced(board: string[][], stone: string): string[][] {
  const empty = pointsOf(board).filter(({ sign }) => sign === ' ');
  const regions = empty.map(({ region }) => region);
  if (regions.every((region) => regions.filter((other) => other === region).length <= LARGEST_REGION))
    return board;
  return board.map((row, y) => row.map((sign, x) => (x % 5 === 4 || y % 4 === 3 ? stone : sign)));
}

const boards = () =>
  fc
    .tuple(
      eachKind(
        ...[' BW', '  BBBW', '  WWWB', '      BW'].map((signs) => grids(fc.constantFrom(...signs), 13)),
      ),
      inTurn('B', 'W'),
    )
    .map(([board, stone]) => fenced(board, stone));

const all = boards().map((board): Draft => {
  const empty = pointsOf(board).filter(({ sign }) => sign === ' ');
  const of = (player: string) => pairs(empty.filter(({ owner }) => owner === player));
  return {
    property: 'territories',
    input: { board: linesOf(board) },
    expected: { territoryBlack: of('BLACK'), territoryWhite: of('WHITE'), territoryNone: of('NONE') },
  };
});

/** Asks about a point with one of the signs, if the board has one. */
const one = (signs: string) =>
  fc.tuple(boards(), between(0, 999)).map(([board, choice]): Draft => {
    const points = pointsOf(board);
    const wanted = points.filter(({ sign }) => signs.includes(sign));
    const { x, y, sign, region, owner } = (wanted[choice % wanted.length] ??
      points[0]) as (typeof points)[number];
    const territory = pairs(points.filter((point) => point.region === region));
    return {
      property: 'territory',
      input: { board: linesOf(board), x, y },
      expected: sign === ' ' ? { owner, territory } : { owner: 'NONE', territory: [] },
    };
  });

const outside = fc.tuple(boards(), inTurn('right', 'below', 'left', 'above')).map(([board, side]): Draft => {
  const place = {
    right: { x: board[0]?.length ?? 0, y: 0 },
    below: { x: 0, y: board.length },
    left: { x: -1, y: board.length - 1 },
    above: { x: 0, y: -1 },
  }[side];
  return { property: 'territory', input: { board: linesOf(board), ...place }, rejects: true };
});

/** Generated cases of go-counting. */
export const drafts: fc.Arbitrary<Draft> = eachKind(one(' '), one(' '), one('BW'), outside, all, all);
