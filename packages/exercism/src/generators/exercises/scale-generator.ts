import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';

// Only the tonics in the description's table, from six flats to six sharps.
const MAJOR = 'Gb Db Ab Eb Bb F C G D A E B F#'.split(' ');
const MINOR = 'eb bb f c g d a e b f# c# g# d#'.split(' ');
const WHITE_KEYS = 'C D EF G A B';
const HALF_STEPS = { m: 1, M: 2, A: 3 };

/** Each sharp in a key's signature moves its tonic up a fifth, which is seven half steps. */
const keysFrom = (tonics: string[], natural: number) =>
  tonics.map((tonic, at) => ({ tonic, pitch: natural + 7 * (at + 6), hasFlats: at < 6 }));
const keys = () => inTurn(...keysFrom(MAJOR, 0), ...keysFrom(MINOR, 9));

function noteOf(pitch: number, hasFlats: boolean): string {
  const letter = (offset: number) => WHITE_KEYS.charAt((pitch + offset) % 12);
  if (letter(0) !== ' ') return letter(0);
  return hasFlats ? `${letter(1)}b` : `${letter(-1)}#`;
}

const chromatic = keys().map(
  ({ tonic, pitch, hasFlats }): Draft => ({
    property: 'chromatic',
    input: { tonic },
    expected: Array.from({ length: 12 }, (_, step) => noteOf(pitch + step, hasFlats)),
  }),
);

const interval = fc.constantFrom('m', 'M', 'A');
const stepped = fc
  .tuple(keys(), eachKind(oneTo(4, interval), oneTo(16, interval)))
  .map(([{ tonic, pitch, hasFlats }, steps]): Draft => {
    const heights = [0];
    for (const step of steps) heights.push((heights.at(-1) ?? 0) + HALF_STEPS[step]);
    return {
      property: 'interval',
      input: { tonic, intervals: steps.join('') },
      expected: heights.map((height) => noteOf(pitch + height, hasFlats)),
      traits: Math.max(...heights) > 12 ? ['past-the-octave'] : [],
    };
  });

/** Generated cases of scale-generator. */
export const drafts: fc.Arbitrary<Draft> = eachKind(chromatic, stepped, stepped);
