import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, places, upTo } from '../lists.js';
import { between } from '../numbers.js';

const hex = (bytes: readonly number[]): string[] =>
  bytes.map((byte) => `0x${byte.toString(16).padStart(2, '0')}`);

function sequenceOf(message: readonly number[]): number[] {
  const bits = message.map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return (bits.match(/.{1,7}/g) ?? []).map((data) =>
    Number.parseInt(data.padEnd(7, '0') + (data.replaceAll('0', '').length % 2), 2),
  );
}

const byte = fc.oneof(fc.constantFrom(0, 0xff, 0x80, 1), between(0, 255));

const messages = () =>
  eachKind<number[]>(
    lists(byte),
    // A multiple of seven bytes needs no padding.
    fc.tuple(oneTo(7, byte), inTurn(14, 21, 13, 15, 56)).map(([pattern, length]) => cycled(pattern, length)),
    // Zeros at the ends are data, and not padding.
    upTo(7, byte).map((middle) => [0, ...middle, 0]),
  );

/** One wrong bit in a byte. With a second in the next byte, the parity of the whole is right again. */
const damaged = fc
  .tuple(oneTo(24, byte), places, between(0, 7), inTurn(1, 2))
  .map(([message, place, bit, count]): Draft => {
    const sequence = sequenceOf(message);
    const wrong = [place, place + 1].slice(0, count).map((at) => (at + sequence.length) % sequence.length);
    const received = sequence.map((sent, at) => (wrong.includes(at) ? sent ^ (1 << bit) : sent));
    return { property: 'decodeMessage', input: { message: hex(received) }, rejects: true };
  });

/** Generated cases of intergalactic-transmission. A sequence that no message gives is left open, unless a parity is wrong. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  messages().map(
    (message): Draft => ({
      property: 'transmitSequence',
      input: { message: hex(message) },
      expected: hex(sequenceOf(message)),
    }),
  ),
  messages().map(
    (message): Draft => ({
      property: 'decodeMessage',
      input: { message: hex(sequenceOf(message)) },
      expected: hex(message),
    }),
  ),
  damaged,
);
