import type { Recording } from './choices.js';

/** The label of the choices that make a case slow to run. They are undone first. */
export const LARGE = 'large';

/** A place that is a group in a block, or a member of a composite. */
const NESTED = /^([mt]\d(?:[a-z]\d)*)([gp])\d$/;
const ENTRIES = ['0', '1', '2', '3'];
/** A choice up to this is taken to be an index, whose neighbour is worth trying. */
const MAX_INDEX = 64;

type Edit = () => Recording;

const without = (recording: Recording, isDropped: (key: string) => boolean): Map<string, number> =>
  new Map([...recording].filter(([key]) => !isDropped(key)));

/** Puts a nested place where its parent was. Of a group, only the values of one entry are kept. */
function hoisted(recording: Recording, place: string, parent: string, kept?: string): Recording {
  const level = Math.max(parent.split('g').length - 2, 0);
  const result = without(recording, (key) => key.startsWith(parent));
  for (const [key, value] of recording) {
    if (!key.startsWith(place)) continue;
    const [rest, label, entry = ''] = key.slice(place.length).split('|');
    if (kept === undefined || entry.length <= level) result.set(parent + key.slice(place.length), value);
    else if (entry[level] === kept)
      result.set(`${parent}${rest}|${label}|${entry.slice(0, level)}${entry.slice(level + 1)}`, value);
  }
  return result;
}

function hoists(recording: Recording, place: string): Edit[] {
  const [, parent, letter] = NESTED.exec(place) ?? [];
  if (parent === undefined || !recording.has(`${parent}|present|`)) return [];
  if (letter === 'p') return [() => hoisted(recording, place, parent)];
  return ENTRIES.map((kept) => () => hoisted(recording, place, parent, kept));
}

function lower(value: number): number[] {
  const steps = [0, 1, Math.floor(value / 256), Math.floor(value / 2), value <= MAX_INDEX ? value - 1 : 0];
  return [...new Set(steps)].filter((step) => step < value);
}

/** A message, or a field, group or var-data in one. */
const PART = /^m\d(?:g\d)*(?:[fd]\d)?(?=\|present\|)/;
/** The header, the usual dimensions and the way in which a schema is written. */
const FRAME = /^[hux]0/;

const placeOf = (key: string): string => key.slice(0, key.indexOf('|'));

/**
 * Edits that each remove much at once: all but one message, the frame, or all but one part of the only message. They
 * save many steps, which counts where each step is compiled.
 */
export function isolationsOf(recording: Recording): Edit[] {
  const keys = [...recording.keys()];
  const parts = keys.flatMap((key) => PART.exec(key) ?? []);
  const allBut = (part: string) => (key: string) =>
    key.startsWith('m') && !key.startsWith(part) && !part.startsWith(placeOf(key));
  const used = `m${recording.get('|message|') ?? 0}`;
  const messages = parts.filter((part) => part.length === 2);
  const drops = [
    ...messages.sort((a, b) => Number(b === used) - Number(a === used)).map(allBut),
    (key: string) => FRAME.test(key),
    ...(messages.length > 1 ? [] : parts.filter((part) => part.length > 2).map(allBut)),
  ];
  return drops
    .filter((isDropped) => keys.some(isDropped))
    .map((isDropped) => () => without(recording, isDropped));
}

/** The ways to make a recording simpler, the boldest first. Each leaves fewer choices, or a lower one. */
export function editsOf(recording: Recording): Edit[] {
  const keys = [...recording.keys()];
  const isLarge = (key: string): boolean => key.includes(`|${LARGE}|`);
  const places = [...new Set(keys.map(placeOf))].filter(Boolean);
  const outermostFirst = places.sort((a, b) => a.length - b.length);
  return [
    ...(keys.some(isLarge) ? [() => without(recording, isLarge)] : []),
    ...outermostFirst.map((place) => () => without(recording, (key) => key.startsWith(place))),
    ...outermostFirst.flatMap((place) => hoists(recording, place)),
    ...[...recording].flatMap(([key, value]) =>
      lower(value).map((step) => () => new Map(recording).set(key, step)),
    ),
  ];
}
