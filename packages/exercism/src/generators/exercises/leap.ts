import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of leap. */
export const drafts: fc.Arbitrary<Draft> = fc
  .oneof(
    fc.integer({ min: 1583, max: 9999 }),
    fc.integer({ min: 16, max: 99 }).map((century) => century * 100),
  )
  .map((year) => ({
    property: 'leapYear',
    input: { year },
    expected: new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1,
  }));
