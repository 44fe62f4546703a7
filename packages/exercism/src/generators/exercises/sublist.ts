import fc from 'fast-check';
import type { Draft } from '../draft.js';

const list = fc.array(fc.constantFrom(1, 2, 11, 0), { maxLength: 5 });
const nested = fc
  .tuple(list, list, list)
  .map(([before, part, after]): [number[], number[]] => [part, [...before, ...part, ...after]]);
const spell = (items: number[]) => items.map((item) => `<${item}>`).join('');

/** Generated cases of sublist. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.oneof(fc.tuple(list, list), nested), fc.boolean())
  .map(([[a, b], swap]): Draft => {
    const [listOne, listTwo] = swap ? [b, a] : [a, b];
    const [one, two] = [spell(listOne), spell(listTwo)];
    let expected = 'unequal';
    if (one === two) expected = 'equal';
    else if (two.includes(one)) expected = 'sublist';
    else if (one.includes(two)) expected = 'superlist';
    return { property: 'sublist', input: { listOne, listTwo }, expected };
  });
