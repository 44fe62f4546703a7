import fc, { type Arbitrary } from 'fast-check';
import type { Draft } from './draft.js';
import { eachKind } from './in-turn.js';
import { between } from './numbers.js';

/** The first and last verse of a part of a song, counted from 1: short parts, its start, its end, and any other. */
function parts(length: number): Arbitrary<[first: number, last: number]> {
  const verse = between(1, length, 1);
  return eachKind<[number, number]>(
    fc.tuple(verse, between(0, 2)).map(([first, more]) => [first, Math.min(first + more, length)]),
    verse.map((last) => [1, last]),
    verse.map((first) => [first, length]),
    fc.tuple(verse, verse).map(([one, other]) => [Math.min(one, other), Math.max(one, other)]),
  );
}

/** The lines of a part. `gap` is what stands between two verses. */
function linesOf(verses: string[], first: number, last: number, gap: string): string[] {
  return verses
    .slice(first - 1, last)
    .join(gap)
    .split('\n');
}

/** Parts of a whole song, asked for by their first and last verse. Verses that it does not have are left open. */
export function verseRanges(verses: string[], gap: string): Arbitrary<Draft> {
  return parts(verses.length).map(([startVerse, endVerse]) => ({
    property: 'recite',
    input: { startVerse, endVerse },
    expected: linesOf(verses, startVerse, endVerse, gap),
  }));
}

/** Parts of a whole song that counts down from `bottles`. Singing no verse, or past the last, is left open. */
export function countdowns(verses: string[], bottles: number): Arbitrary<Draft> {
  return parts(verses.length).map(([first, last]) => ({
    property: 'recite',
    input: { startBottles: bottles + 1 - first, takeDown: last + 1 - first },
    expected: linesOf(verses, first, last, '\n\n'),
  }));
}
