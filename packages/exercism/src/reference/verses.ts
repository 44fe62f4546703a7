/** Which verses to sing, counted from 1. */
export type VerseRange = { startVerse: number; endVerse: number };

/** Which verses of a song that counts down to sing. */
export type Countdown = { startBottles: number; takeDown: number };

/** The numbers of the verses in a range. */
export function verseNumbers({ startVerse, endVerse }: VerseRange): number[] {
  return Array.from({ length: endVerse - startVerse + 1 }, (_, at) => startVerse + at);
}

/** The number of bottles at the start of each verse. */
export function bottleCounts({ startBottles, takeDown }: Countdown): number[] {
  return Array.from({ length: takeDown }, (_, at) => startBottles - at);
}

/** The lines of the verses, with an empty line between one verse and the next. */
export function withBlankLines(verses: string[][]): string[] {
  return verses.flatMap((lines) => ['', ...lines]).slice(1);
}
