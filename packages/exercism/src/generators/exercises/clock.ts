import fc from 'fast-check';
import type { Draft } from '../draft.js';

const time = fc.record({
  hour: fc.integer({ min: -100, max: 100 }),
  minute: fc.oneof(
    fc.integer({ min: -5000, max: 5000 }),
    fc.integer({ min: -50, max: 50 }).map((hours) => hours * 60),
  ),
});
const face = (hour: number, minute: number) =>
  new Date(Date.UTC(2000, 0, 1, hour, minute)).toISOString().slice(11, 16);

/** Generated cases of clock. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  time.map(
    ({ hour, minute }): Draft => ({
      property: 'create',
      input: { hour, minute },
      expected: face(hour, minute),
    }),
  ),
  fc.tuple(time, fc.constantFrom('add', 'subtract'), fc.nat(5000)).map(
    ([{ hour, minute }, property, value]): Draft => ({
      property,
      input: { hour, minute, value },
      expected: face(hour, property === 'add' ? minute + value : minute - value),
    }),
  ),
  fc.tuple(time, fc.integer({ min: -3, max: 3 }), fc.constantFrom(0, 0, 1, 60, 720)).map(
    ([{ hour, minute }, days, off]): Draft => ({
      property: 'equal',
      input: {
        clock1: { hour, minute },
        clock2: { hour: hour + 23 * days, minute: minute + 60 * days + off },
      },
      expected: off === 0,
    }),
  ),
);
