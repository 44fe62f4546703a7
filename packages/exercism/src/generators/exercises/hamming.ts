import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of hamming. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(fc.tuple(fc.nat(3), fc.nat(3))), fc.nat(7))
  .map(([sites, variant]): Draft => {
    const strand1 = sites.map(([base]) => 'ACGT'[base]).join('') + (variant === 6 ? 'A' : '');
    const strand2 =
      sites.map(([base, shift]) => 'ACGT'[(base + shift) % 4]).join('') + (variant === 7 ? 'A' : '');
    return {
      property: 'distance',
      input: { strand1, strand2 },
      ...(variant > 5 ? { rejects: true } : { expected: sites.filter(([, shift]) => shift > 0).length }),
    };
  });
