// Makes long values and files short, and keeps the part that matters.
import { isJsonObject, type Json, jsonEqual } from '@conformkit/core';

const MAX_SEARCHED = 1_000_000;
/** A word that is on more lines than this does not point at any of them. */
const MAX_MENTIONS = 3;
const OMITTED = '…';

/** Writes a long run of one piece of text as its count, so that two lengths can be told apart. */
export function withoutRuns(text: string): string {
  if (text.length > MAX_SEARCHED) return text;
  return text.replace(
    /(.{1,12}?)\1{39,}/gsu,
    (run, piece: string) => `⟨${piece} × ${run.length / piece.length}⟩`,
  );
}

/** Two values without the members that they share. */
export function differingParts(expected: Json, actual: Json): [Json, Json] {
  if (Array.isArray(expected) && Array.isArray(actual)) return differingItems(expected, actual);
  if (!isJsonObject(expected) || !isJsonObject(actual)) return [expected, actual];
  const [left, right] = [new Map(Object.entries(expected)), new Map(Object.entries(actual))];
  for (const [key, mine] of left) {
    const theirs = right.get(key);
    if (mine === undefined || theirs === undefined) continue;
    const parts = jsonEqual(mine, theirs) ? undefined : differingParts(mine, theirs);
    for (const [index, side] of [left, right].entries()) {
      if (parts) side.set(key, parts[index] as Json);
      else side.delete(key);
    }
  }
  return [Object.fromEntries(left), Object.fromEntries(right)];
}

function differingItems(expected: Json[], actual: Json[]): [Json, Json] {
  const shortest = Math.min(expected.length, actual.length);
  let [head, tail] = [0, 0];
  while (head < shortest && jsonEqual(expected[head], actual[head])) head++;
  while (head + tail < shortest && jsonEqual(expected.at(-1 - tail), actual.at(-1 - tail))) tail++;
  const middleOf = (items: Json[]): Json[] => [
    ...(head > 0 ? [`${OMITTED}${head} equal`] : []),
    ...items.slice(head, items.length - tail),
    ...(tail > 0 ? [`${OMITTED}${tail} equal`] : []),
  ];
  return [middleOf(expected), middleOf(actual)];
}

const wordsOf = (text: string): string[] => text.match(/\p{L}[\p{L}\p{N}_]+/gu) ?? [];

/** The lines that a message points at, by their number or by a rare word. */
function linesMentioned(lines: readonly string[], clue: string): number[] {
  const numbered = [...clue.matchAll(/(?:\bline |\.\w+:)(\d+)/gi)].map(([, number]) => Number(number) - 1);
  const places = new Map(wordsOf(clue).map((word) => [word, new Set<number>()]));
  for (const [index, line] of lines.entries()) for (const word of wordsOf(line)) places.get(word)?.add(index);
  const named = [...places.values()].flatMap((found) => (found.size <= MAX_MENTIONS ? [...found] : []));
  return [...numbered, ...named].filter((index) => index >= 0 && index < lines.length);
}

/**
 * `limit` lines of a file that has more than twice as many, and a note for each gap.
 * Those that the clue mentions come first, then their
 * neighbours. Without any it is the last ones, since a file declares things before it uses them.
 */
export function linesAbout(lines: readonly string[], clue: string, limit: number): string[] {
  if (lines.length <= 2 * limit) return [...lines];
  const mentioned = [...new Set(linesMentioned(lines, clue))].slice(0, limit / 2);
  const centres = mentioned.length > 0 ? mentioned : [lines.length - 1];
  const kept = new Set<number>();
  for (let distance = 0; kept.size < limit; distance++) {
    for (const index of centres.flatMap((centre) => [centre - distance, centre + distance]))
      if (kept.size < limit && index >= 0 && index < lines.length) kept.add(index);
  }
  const shown: string[] = [];
  let next = 0;
  for (const index of [...[...kept].sort((a, b) => a - b), lines.length]) {
    if (index === next + 1) shown.push(lines[next] as string);
    else if (index > next) shown.push(`${OMITTED} lines ${next + 1} to ${index}`);
    if (index < lines.length) shown.push(lines[index] as string);
    next = index + 1;
  }
  return shown;
}
