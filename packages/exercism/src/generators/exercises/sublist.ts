import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, spliced, upTo } from '../lists.js';
import { between } from '../numbers.js';

type Pair = [number[], number[]];

const item = fc.constantFrom(1, 2, 1, 2, 0, 11, 12, -1, 1000);
const part = oneTo(6, item);
const around = eachKind(fc.constant<number[]>([]), oneTo(4, item), lists(item));
const inside = (edit: fc.Arbitrary<(list: number[]) => number[]>) =>
  fc
    .tuple(part, edit, around, around)
    .map(([short, change, before, after]): Pair => [short, [...before, ...change(short), ...after]]);

const pairs = eachKind<Pair>(
  lists(item).map((list) => [[], list]),
  lists(item).map((list) => [list, list]),
  inside(fc.constant((list) => list)),
  inside(fc.constant((list) => list)),
  // The match starts inside one that fails.
  fc.tuple(oneTo(2, item), between(2, 3, 1), around).map(([unit, times, before]) => {
    const repeated = cycled(unit, unit.length * times);
    return [
      [...repeated, 7],
      [...before, ...unit, ...repeated, 7],
    ];
  }),
  // One item is changed, added or lost.
  inside(
    fc.tuple(places, inTurn<[number, ...number[]]>([1, 7], [0, 7], [1])).map(
      ([place, edit]) =>
        (list) =>
          spliced(list, place, ...edit),
    ),
  ),
  fc.tuple(lists(item), places).map(([list, place]) => [[1, ...list], spliced([1, ...list], place, 1, 7)]),
  eachKind<Pair>(
    part.map((list) => [
      [...list, 7],
      [7, ...list],
    ]),
    // The match runs off the end.
    fc.tuple(part, part).map(([before, list]) => [
      [...list, 7],
      [0, ...before, ...list],
    ]),
  ),
  // These match only when they are written as text.
  fc.tuple(upTo(2, item), inTurn(0, 1, 2, 3)).map(([middle, kind]) => {
    const twins = [
      [11, ...middle, 2, 3],
      [3, 1, ...middle, 22],
      [-1, ...middle, 2],
      [Number(`1${Math.abs(middle[0] ?? 2)}`), ...middle.slice(1), ...(middle.length ? [2] : [])],
    ];
    return [[1, ...middle, 2], twins[kind] ?? []];
  }),
);

const spell = (list: number[]) => list.map((value) => `<${value}>`).join('');

/** Generated cases of sublist. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(pairs, inTurn(false, true))
  .map(([[a, b], swap]): Draft => {
    const [listOne, listTwo] = swap ? [b, a] : [a, b];
    const [one, two] = [spell(listOne), spell(listTwo)];
    let expected = 'unequal';
    if (one === two) expected = 'equal';
    else if (two.includes(one)) expected = 'sublist';
    else if (one.includes(two)) expected = 'superlist';
    return { property: 'sublist', input: { listOne, listTwo }, expected };
  });
