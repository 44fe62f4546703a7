import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between, signed } from '../numbers.js';

// Whole hours and days land on the edges of the face. All totals fit in 31 bits.
const hours = signed(
  eachKind(between(0, 23), inTurn(0, 12, 23, 24, 48), between(24, 300), between(2 ** 15, 2 ** 17)),
);
const minutes = signed(
  eachKind(
    between(0, 59),
    inTurn(0, 59, 60),
    between(0, 50).map((n) => n * 60),
    between(1, 9).map((n) => n * 1440),
    between(60, 9999),
    between(2 ** 16, 2 ** 24),
  ),
);
/** A time of day, in minutes, and a way to write it with any hour and any number of days more or less. */
const ofDay = eachKind(inTurn(0, 0, 1, 59, 60, 720, 1380, 1439), between(0, 1439));
const time = eachKind(
  ofDay.map((at) => ({ hour: Math.floor(at / 60), minute: at % 60 })),
  fc.record({ hour: hours, minute: minutes }),
  fc.record({ hour: hours, minute: signed(between(2 ** 16, 2 ** 24)) }),
  fc
    .tuple(ofDay, hours, signed(between(0, 3)))
    .map(([at, hour, days]) => ({ hour, minute: at - 60 * (hour % 24) + 1440 * days })),
);

const face = (hour: number, minute: number) =>
  new Date(Date.UTC(2000, 0, 1, hour, minute)).toISOString().slice(11, 16);

const created = time.map(
  (input): Draft => ({ property: 'create', input, expected: face(input.hour, input.minute) }),
);

function moved(property: 'add' | 'subtract'): fc.Arbitrary<Draft> {
  const sign = property === 'add' ? 1 : -1;
  return fc
    .tuple(time, minutes, inTurn(undefined, undefined, 0, -1))
    .map(([{ hour, minute }, amount, pastMidnight]) => {
      const value =
        pastMidnight === undefined ? amount : 1440 - ((sign * (hour * 60 + minute - pastMidnight)) % 1440);
      return {
        property,
        input: { hour, minute, value },
        expected: face(hour, minute + sign * value),
        traits: value < 0 ? ['negative-amount'] : [],
      };
    });
}

const compared = fc
  .tuple(time, signed(between(0, 3)), signed(between(0, 30)), inTurn(0, 0, 0, 0, 1, -1, 60, -60, 720))
  .map(
    ([{ hour, minute }, days, carried, off]): Draft => ({
      property: 'equal',
      input: {
        clock1: { hour, minute },
        clock2: { hour: hour + 24 * days - carried, minute: minute + 60 * carried + off },
      },
      expected: off === 0,
    }),
  );

/** Generated cases of clock. */
export const drafts: fc.Arbitrary<Draft> = eachKind(created, moved('add'), moved('subtract'), compared);
