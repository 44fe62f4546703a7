import type { Json, Reduction } from '@conformkit/core';
import { editableParts, withPart } from './decided.js';
import { traits } from './traits.js';

/** The list without each half, each quarter and so on, down to each pair of neighbours and each item. */
function* shorter<T>(items: readonly T[]): Iterable<T[]> {
  for (let step = items.length; step > 2; step >>= 1) {
    for (let at = 0; at < items.length; at += step) yield items.toSpliced(at, step);
  }
  for (const step of [2, 1]) for (const at of items.keys()) yield items.toSpliced(at, step);
}

function nearerZero(value: number): number[] {
  // Adding zero turns -0 into 0.
  const choices = [0, 1, 2, value / 10, value / 2, value - Math.sign(value)].map(
    (other) => Math.trunc(other) + 0,
  );
  const smaller = choices.filter((other) => Math.abs(other) < Math.abs(value));
  return value < 0 ? [-value, ...smaller] : smaller;
}

function* simpler(value: Json): Iterable<Json> {
  if (typeof value === 'number') yield* nearerZero(value);
  if (typeof value === 'string') {
    for (const characters of shorter([...value])) yield characters.join('');
    if (value !== value.toLowerCase()) yield value.toLowerCase();
  }
  if (!Array.isArray(value)) return;
  yield* shorter(value);
  for (const [at, item] of value.entries()) for (const other of simpler(item)) yield value.with(at, other);
}

/** Takes one step. An input with a new trait is passed over, since it may show another bug. */
async function simplify(reduction: Reduction): Promise<boolean> {
  const { sample } = reduction;
  const before = traits(sample);
  for (const [key, value] of editableParts(sample)) {
    for (const other of simpler(value)) {
      const smaller = withPart(sample, key, other);
      if (!smaller || !traits(smaller).every((trait) => before.includes(trait))) continue;
      if (await reduction.attempt(smaller)) return true;
    }
  }
  return false;
}

export async function reduce(reduction: Reduction): Promise<void> {
  while (await simplify(reduction));
}
