import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: a child who has no cups, or is not in the class.

const CHILDREN = 'Alice Bob Charlie David Eve Fred Ginny Harriet Ileana Joseph Kincaid Larry'.split(' ');
const PLANTS = ['clover', 'grass', 'radishes', 'violets'];
const cups = fc.array(fc.constantFrom(...PLANTS), { minLength: 4, maxLength: 4 });
/** Four different plants show any mistake in their order. */
const own = eachKind(fc.shuffledSubarray(PLANTS, { minLength: 4 }), cups);

/** The child's cups are chosen first. They end the rows, or other children follow. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    inTurn(...CHILDREN),
    own,
    fc.array(cups, { minLength: 12, maxLength: 12 }),
    eachKind(fc.constant(0), between(1, 11)),
  )
  .map(([student, expected, others, following]) => {
    const place = CHILDREN.indexOf(student);
    const garden = others.with(place, expected).slice(0, place + 1 + following);
    const row = (from: number) =>
      garden
        .flatMap((plants) => plants.slice(from, from + 2).map((plant) => plant.charAt(0).toUpperCase()))
        .join('');
    return { property: 'plants', input: { diagram: `${row(0)}\n${row(2)}`, student }, expected };
  });
