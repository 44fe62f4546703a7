import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of largest-series-product. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.array(fc.nat(9), { maxLength: 14 }),
    fc.integer({ min: -1, max: 7 }),
    fc.constantFrom('', '', '', '', '', 'x'),
  )
  .map(([values, span, stray]): Draft => {
    const call = { property: 'largestProduct', input: { digits: values.join('') + stray, span } };
    if (span < 0 || span > values.length) return { ...call, rejects: true, traits: ['bad-span'] };
    if (stray && span > 0) return { ...call, rejects: true, traits: ['non-digit'] };
    let products = [1, ...values.map(() => 1)];
    for (let offset = 0; offset < span; offset++)
      products = values.slice(offset).map((value, at) => value * (products[at] ?? 1));
    return { ...call, input: { digits: values.join(''), span }, expected: Math.max(...products) };
  });
