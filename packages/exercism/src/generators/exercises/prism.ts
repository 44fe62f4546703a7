import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: how wide a prism is, a prism at the start, and a beam that never leaves. Prisms stand on a lattice of five
// by five, so a beam that misses one is at least 7 units and 8 degrees off, more than in the canonical data.

type Point = { x: number; y: number };
/** A turn is counted in eighths of a circle. */
type Prism = Point & { turn: number };

const isInside = ({ x, y }: Point) => Math.min(x, y) >= 0 && Math.max(x, y) < 5;
const keyOf = ({ x, y }: Point) => 5 * y + x;
const stepped = ({ x, y }: Point, heading: number): Point => ({
  x: x + Math.round(Math.cos((heading * Math.PI) / 4)),
  y: y + Math.round(Math.sin((heading * Math.PI) / 4)),
});

/** Walks the beam. At each new point, the next choice leaves it empty or puts a prism there. Decoys go where it never came. */
function layOut(start: Point, firstHeading: number, choices: (number | null)[], decoys: Point[]) {
  const lattice = new Map<number, Prism | null>([[keyOf(start), null]]);
  const left = [...choices];
  const hits: Prism[] = [];
  let heading = firstHeading;
  for (let at = stepped(start, heading); isInside(at) && hits.length <= 60; at = stepped(at, heading)) {
    if (!lattice.has(keyOf(at))) {
      let turn = left.shift() ?? null;
      while (turn !== null && left.length > 0 && !isInside(stepped(at, heading + turn))) turn++;
      lattice.set(keyOf(at), turn === null ? null : { ...at, turn });
    }
    const prism = lattice.get(keyOf(at));
    if (!prism) continue;
    hits.push(prism);
    heading += prism.turn;
  }
  for (const decoy of decoys)
    if (!lattice.has(keyOf(decoy))) lattice.set(keyOf(decoy), { ...decoy, turn: 2 });
  return {
    start,
    heading: firstHeading,
    hits,
    prisms: [...lattice.values()].filter((prism) => prism !== null),
  };
}

const point = (low: number, high: number) => fc.record({ x: between(low, high), y: between(low, high) });
const layouts = (choice: fc.Arbitrary<number | null>, most: number) =>
  fc
    .tuple(point(1, 3), between(0, 7), oneTo(most, choice), upTo(6, point(0, 4)))
    .map((parts) => layOut(...parts))
    .filter(({ hits }) => hits.length <= 60);
const anyTurn = fc.option(fc.integer({ min: -4, max: 4 }), { freq: 4 });

/** Where the start is, how far the lattice is turned in degrees, and how many whole circles are added to each angle. */
const frames = fc.record({
  origin: eachKind(fc.constant({ x: 0, y: 0 }), point(-40, 40), point(-40, 40)),
  tilt: eachKind(
    fc.constant(0),
    between(1, 3599).map((tenths) => tenths / 10),
  ),
  circles: inTurn(0, 0, -1, 2),
  ids: fc.shuffledSubarray(
    Array.from({ length: 25 }, (_, at) => at + 1),
    { minLength: 25 },
  ),
});
const rounded = (number: number) => Math.round(number * 1e9) / 1e9 + 0;

/** Generated cases of prism. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(layouts(anyTurn, 3), layouts(fc.constantFrom(0, 0, 4, null), 6), layouts(anyTurn, 20)),
    frames,
  )
  .map(([{ start, heading, hits, prisms }, { origin, tilt, circles, ids }]) => {
    const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
    const placed = ({ x, y }: Point, degrees: number) => ({
      x: rounded(origin.x + 10 * ((x - start.x) * cos - (y - start.y) * sin)),
      y: rounded(origin.y + 10 * ((x - start.x) * sin + (y - start.y) * cos)),
      angle: rounded(degrees + 360 * circles),
    });
    const idOf = (prism: Prism) => Number(ids[keyOf(prism)]);
    const listed = prisms.toSorted((a, b) => keyOf(a) - keyOf(b));
    return {
      property: 'findSequence',
      input: {
        start: placed(start, 45 * heading + tilt),
        prisms: listed.map((prism) => ({ id: idOf(prism), ...placed(prism, 45 * prism.turn) })),
      },
      expected: { sequence: hits.map(idOf) },
    };
  });
