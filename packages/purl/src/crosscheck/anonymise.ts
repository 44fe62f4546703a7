import type { Reduction } from '@conformkit/core';
import type { Op } from '../generators/model/purl.js';
import { charactersOf, type Parts, partsOf, sampleOf, slotsOf, withKey } from './parts.js';

/** The text with the same shape, but with no letters or digits of its own. Escapes stay. */
export function masked(op: Op, text: string): string {
  const mask = (character: string): string =>
    character
      .replace(/^[a-z]$/, 'a')
      .replace(/^[A-Z]$/, 'A')
      .replace(/^\d$/, '1');
  return charactersOf(op, text).map(mask).join('');
}

function withMaskedSlot(parts: Parts, index: number): Parts {
  const slot = slotsOf(parts)[index];
  return slot?.with(masked(parts.op, slot.text)) ?? parts;
}

/** Masks all texts at once, or else each one that the disagreement does not need, and then the keys. */
export async function anonymise(reduction: Reduction): Promise<void> {
  const current = (): Parts => partsOf(reduction.sample);
  const indexes = [...slotsOf(current()).keys()];
  if (!(await reduction.attempt(sampleOf(indexes.reduce(withMaskedSlot, current())))))
    for (const index of indexes) await reduction.attempt(sampleOf(withMaskedSlot(current(), index)));
  for (const [key] of current().qualifiers ?? []) {
    const other = masked(current().op, key);
    const isFree = !current().qualifiers?.some(([taken]) => taken.toLowerCase() === other.toLowerCase());
    if (isFree && key.length > 1) await reduction.attempt(sampleOf(withKey(current(), key, other)));
  }
}
