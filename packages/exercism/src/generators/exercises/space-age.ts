import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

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

// Only a great age shows a slip in a late digit of a period. Single precision still meets the tolerance at this one.
const ages = (hundredths: fc.Arbitrary<number>) =>
  fc.tuple(inTurn(...Object.entries(PERIODS)), hundredths).map(([[planet, period], age]): Draft => {
    const seconds = Math.round((age / 100) * period * 365.25 * 86_400);
    return { property: 'age', input: { planet, seconds }, expected: age / 100 };
  });
const great = ages(between(1_000_000, 2_000_000));

const strangers = inTurn('Sun', 'Moon', 'Pluto').map(
  (planet): Draft => ({
    property: 'age',
    input: { planet, seconds: 1 },
    rejects: true,
    traits: ['not-a-planet'],
  }),
);

/** Generated cases of space-age. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  ages(eachKind<number>(inTurn(0, 1, 49), between(0, 10_000))),
  great,
  great,
  strangers,
);
