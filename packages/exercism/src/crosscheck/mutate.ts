import type { Json, Random, Sample } from '@conformkit/core';
import { editableParts, withPart } from './decided.js';

function editedNumber(value: number, random: Random): number {
  const round = Math.round(value / 100) * 100;
  const choices = [value + random.integer(-10, 10), value + 1, value - 1, 0 - value, value * 2, value * 10];
  // Adding zero turns -0 into 0.
  return (random.pick([...choices, Math.trunc(value / 2), round]) ?? value) + 0;
}

/** Drops, repeats, moves or edits an item, or puts one in the place of another. */
function editedList<T>(items: readonly T[], random: Random, edit: (item: T) => T): T[] {
  const place = (): number => random.integer(0, Math.max(0, items.length - 1));
  const [from, to] = [place(), place()];
  const item = items[from];
  if (item === undefined) return [];
  const rest = items.toSpliced(from, 1);
  const moved = [rest.toSpliced(to, 0, item), items.toSpliced(to, 0, item), items.with(to, item)];
  return random.pick([rest, ...moved, items.with(from, edit(item))]) ?? rest;
}

const otherCase = (letter: string): string =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

function edited(value: Json, random: Random): Json {
  if (typeof value === 'number') return editedNumber(value, random);
  if (typeof value === 'string') return editedList([...value], random, otherCase).join('');
  return Array.isArray(value) ? editedList(value, random, (item) => edited(item, random)) : value;
}

export function mutate(sample: Sample, random: Random): Sample | undefined {
  const part = random.pick(editableParts(sample));
  return part && withPart(sample, part[0], edited(part[1], random));
}
