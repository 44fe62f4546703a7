import fc from 'fast-check';
import type { Draft } from '../draft.js';

const spell = (value: number, base: number): number[] =>
  value < base ? [value] : [...spell(Math.floor(value / base), base), value % base];
const base = fc.integer({ min: 2, max: 100 });
const rebase = (inputBase: number, digits: number[], outputBase: number) => ({
  property: 'rebase',
  input: { inputBase, digits, outputBase },
});

/** Generated cases of all-your-base. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.oneof(fc.nat(300), fc.nat()), base, base, fc.nat(9), fc.integer({ min: -3, max: 1 }))
  .map(([value, from, to, variant, bad]): Draft => {
    const digits = spell(value, from);
    if (variant === 9) return { ...rebase(bad, [0], to), rejects: true, traits: ['input-base'] };
    if (variant === 8) return { ...rebase(from, digits, bad), rejects: true, traits: ['output-base'] };
    if (variant === 7)
      return {
        ...rebase(from, [...digits, bad < 0 ? bad : from + bad], to),
        rejects: true,
        traits: ['digit'],
      };
    return { ...rebase(from, variant === 6 ? [0, ...digits] : digits, to), expected: spell(value, to) };
  });
