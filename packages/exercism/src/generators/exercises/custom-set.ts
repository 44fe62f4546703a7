import fc from 'fast-check';
import type { Draft } from '../draft.js';

const value = fc.integer({ min: -2, max: 12 });
const diagram = fc.uniqueArray(fc.tuple(value, fc.constantFrom('left', 'both', 'right')), {
  selector: ([item]) => item,
  maxLength: 6,
});

/** Generated cases of custom-set. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(diagram, value, fc.nat(8))
  .map(([placed, element, pick]) => {
    const region = (...names: string[]) =>
      placed.filter(([, name]) => names.includes(name)).map(([item]) => item);
    const set = region('left', 'both');
    const input = { set1: set, set2: region('right', 'both').reverse() };
    const others = set.filter((item) => item !== element);
    const choices: Draft[] = [
      { property: 'empty', input: { set }, expected: set.length === 0 },
      { property: 'contains', input: { set, element }, expected: others.length < set.length },
      { property: 'add', input: { set, element }, expected: [...others, element] },
      { property: 'subset', input, expected: region('left').length === 0 },
      { property: 'disjoint', input, expected: region('both').length === 0 },
      { property: 'equal', input, expected: region('left', 'right').length === 0 },
      { property: 'intersection', input, expected: region('both') },
      { property: 'difference', input, expected: region('left') },
      { property: 'union', input, expected: region('left', 'both', 'right') },
    ];
    return choices[pick] as Draft;
  });
