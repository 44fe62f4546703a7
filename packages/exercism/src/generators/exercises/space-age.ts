import fc from 'fast-check';
import type { Draft } from '../draft.js';

const PERIODS = {
  Earth: 1,
  Mercury: 0.2408467,
  Venus: 0.61519726,
  Mars: 1.8808158,
  Jupiter: 11.862615,
  Saturn: 29.447498,
  Uranus: 84.016846,
  Neptune: 164.79132,
};
const ages = fc.tuple(fc.constantFrom(...Object.entries(PERIODS)), fc.nat(30_000)).map(
  ([[planet, period], hundredths]): Draft => ({
    property: 'age',
    input: { planet, seconds: Math.round((hundredths / 100) * period * 365.25 * 86_400) },
    expected: hundredths / 100,
  }),
);
const strangers = fc.constantFrom('Sun', 'Moon', 'Pluto').map(
  (planet): Draft => ({
    property: 'age',
    input: { planet, seconds: 1 },
    rejects: true,
    traits: ['not-a-planet'],
  }),
);

/** Generated cases of space-age. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof({ arbitrary: ages, weight: 9 }, strangers);
