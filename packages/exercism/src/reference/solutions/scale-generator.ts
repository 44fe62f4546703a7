import { ExerciseError, type Solution } from '../solution.js';

const SHARPS = 'A A# B C C# D D# E F F# G G#'.split(' ');
const FLATS = 'A Bb B C Db D Eb E F Gb G Ab'.split(' ');
const FLAT_KEYS = 'F Bb Eb Ab Db Gb d g c f bb eb'.split(' ');

function scale(tonic: string, intervals: string) {
  const notes = FLAT_KEYS.includes(tonic) ? FLATS : SHARPS;
  let pitch = notes.indexOf(tonic.charAt(0).toUpperCase() + tonic.slice(1));
  if (pitch === -1) throw new ExerciseError('unknown tonic');
  const found = [notes[pitch]];
  for (const interval of intervals) {
    pitch += 'mMA'.indexOf(interval) + 1;
    found.push(notes[pitch % 12]);
  }
  return found;
}

/** The reference solution to scale-generator. */
export const solution = {
  chromatic: ({ tonic }: { tonic: string }) => scale(tonic, 'm'.repeat(11)),
  interval: ({ tonic, intervals }: { tonic: string; intervals: string }) => scale(tonic, intervals),
} satisfies Solution;
