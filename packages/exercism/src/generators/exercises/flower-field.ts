import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { blockSums, grids, linesOf } from '../grids.js';
import { eachKind } from '../in-turn.js';

/** Sparse, even and crowded fields, so that every count from 0 to 8 is common. `key` names the input. */
export function fields(key: string): fc.Arbitrary<Draft> {
  const sown = (...cells: number[]) => grids(fc.constantFrom(...cells), 20);
  return eachKind(sown(0, 0, 0, 0, 0, 1), sown(0, 1), sown(0, 1, 1, 1, 1)).map((flowers) => {
    const field = flowers.map((row) => row.map((flower) => ' *'.charAt(flower)));
    const counts = blockSums(flowers).map((sums, row) =>
      sums.map((sum, column) => (flowers[row]?.[column] === 1 ? '*' : ' 12345678'.charAt(sum))),
    );
    return { property: 'annotate', input: { [key]: linesOf(field) }, expected: linesOf(counts) };
  });
}

/** Generated cases of flower-field. */
export const drafts: fc.Arbitrary<Draft> = fields('garden');
