import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { grids, linesOf } from '../grids.js';
import { eachKind } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: a word that can be read in two places or in both directions, a word of one letter, and a word that is asked
// for twice.

type Place = { column: number; row: number };
type Ray = { text: string; places: Place[] };

const WAYS = [-1, 0, 1]
  .flatMap((down) => [-1, 0, 1].map((right) => ({ down, right })))
  .filter(({ down, right }) => down || right);

/** For each direction, what can be read from each cell to the edge, if that is two letters or more. */
function raysOf(grid: string[][]): Ray[][] {
  const starts = grid.flatMap((letters, row) =>
    letters.map((_, column) => ({ column: column + 1, row: row + 1 })),
  );
  const letterAt = ({ column, row }: Place) => grid[row - 1]?.[column - 1];
  return WAYS.map(({ down, right }) =>
    starts.flatMap((start) => {
      const places: Place[] = [];
      for (let at = start; letterAt(at); at = { column: at.column + right, row: at.row + down })
        places.push(at);
      return places.length > 1 ? [{ text: places.map(letterAt).join(''), places }] : [];
    }),
  );
}

/** Makes a word from the letters of a ray. */
type Cut = (text: string, length: number, grid: string[][], ray: Ray) => string;

const part: Cut = (text, length) => text.slice(0, length);
const toTheEdge: Cut = (text) => text;
const misspelt: Cut = (text, length) => `${text.slice(0, length).slice(0, -1)}q`;
/** Goes on past the edge, and comes in on the other side. */
const wrapped: Cut = (text, _length, grid, { places }) => {
  const [before, last] = places.slice(-2) as [Place, Place];
  const letters = grid.at((2 * last.row - before.row - 1) % grid.length) ?? [];
  return text + letters.at((2 * last.column - before.column - 1) % letters.length);
};

/** Asks for a word in each direction that the grid has room for. */
const searches = (letters: string, cuts: Cut[]) =>
  fc
    .tuple(
      grids(fc.constantFrom(...letters), 12),
      between(0, 999),
      between(2, 6, 2),
      between(8, 8, 1),
      between(0, 7),
    )
    .map(([grid, choice, length, count, first]) => {
      const ways = raysOf(grid).filter((rays) => rays.length > 0);
      const words = ways.map((rays, way) => {
        const ray = rays[(choice + 7 * way) % rays.length] as Ray;
        return (cuts[way % cuts.length] as Cut)(ray.text, length, grid, ray);
      });
      const all = ways.flat();
      const answers = [...words.slice(first), ...words.slice(0, first)].slice(0, count).flatMap((word) => {
        const [ray, another] = all.filter(({ text }) => text.startsWith(word));
        const found = ray
          ? { start: ray.places[0] as Place, end: ray.places[word.length - 1] as Place }
          : null;
        return another ? [] : [[word, found] as const];
      });
      const expected = Object.fromEntries(answers);
      return {
        property: 'search',
        input: { grid: linesOf(grid), wordsToSearchFor: Object.keys(expected) },
        expected,
      };
    })
    .filter(({ input }) => input.wordsToSearchFor.length > 0);

/** Generated cases of word-search. With few letters, false starts are common. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  searches(LOWER, [part]),
  searches(LOWER, [toTheEdge]),
  searches('abc', [toTheEdge, part]),
  searches(LOWER, [wrapped]),
  searches(LOWER, [misspelt, part, wrapped]),
);
