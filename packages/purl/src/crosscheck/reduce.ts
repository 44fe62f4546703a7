import type { Reduction, Sample } from '@conformkit/core';
import { partsOf, sampleOf } from './parts.js';
import { simplifications } from './simplifications.js';
import { traits } from './traits.js';

/** Of two inputs with the same traits, the shorter one is simpler, and then the one with more plain characters. */
function isPlainer(sample: Sample, other: Sample): boolean {
  const [text, otherText] = [JSON.stringify(sample.input), JSON.stringify(other.input)];
  if (text.length !== otherText.length) return text.length < otherText.length;
  return text.replace(/[a1]/g, '').length < otherText.replace(/[a1]/g, '').length;
}

/** Takes one step, if there is one. A step never adds a trait, which could lead to a different bug. */
async function step(reduction: Reduction): Promise<boolean> {
  const { sample } = reduction;
  const parts = partsOf(sample);
  const before = traits(sample);
  // The first type with a rule goes unnamed, so its name appears once the rule is taken away.
  const allowed = new Set([...before, `type:${parts.type.toLowerCase()}`]);
  const weightOf = (all: string[]): number =>
    all.reduce((sum, trait) => sum + (trait.startsWith('type:') ? 1 : 2), 0);
  for (const simplification of simplifications(parts)) {
    const candidate = sampleOf(simplification);
    const after = traits(candidate);
    if (!after.every((trait) => allowed.has(trait))) continue;
    const gain = weightOf(before) - weightOf(after);
    const isSimpler = gain > 0 || (gain === 0 && isPlainer(candidate, sample));
    if (isSimpler && (await reduction.attempt(candidate))) return true;
  }
  return false;
}

export async function reduce(reduction: Reduction): Promise<void> {
  while (await step(reduction));
}
