import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of hamming. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(fc.tuple(fc.nat(3), fc.nat(3))), fc.nat(7))
  .map(([sites, variant]): Draft => {
    const property = 'distance';
    const strand1 = sites.map(([base]) => 'ACGT'[base]).join('');
    const strand2 = sites.map(([base, shift]) => 'ACGT'[(base + shift) % 4]).join('');
    // Two variants in eight make one strand longer than the other.
    if (variant === 6) return { property, input: { strand1: `${strand1}A`, strand2 }, rejects: true };
    if (variant === 7) return { property, input: { strand1, strand2: `${strand2}A` }, rejects: true };
    return { property, input: { strand1, strand2 }, expected: sites.filter(([, shift]) => shift > 0).length };
  });
