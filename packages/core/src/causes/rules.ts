// What settles whether two groups of failures have one cause, whatever the weights say.
import { type Cluster, differenceOf, overlapOf } from './cluster.js';

/** Two clusters, and what they have in common. */
export interface Pair {
  a: Cluster;
  b: Cluster;
  shared: readonly string[];
  sharesScope: boolean;
  /** One has some features, and the other has them all. */
  isNested: boolean;
  /** Most cases with the common trigger fail, so the passes speak for one cause. */
  isSupported: boolean;
}

function wordsOf({ signs }: Cluster): string[] {
  return [...(signs.get('reason')?.keys() ?? [])].flatMap((reason) => reason.split(' '));
}

/** Whether both are only refusals, with reasons that have no word in common. */
function haveOtherReasons({ a, b }: Pair): boolean {
  if (![a, b].every(({ clues }) => clues.every(({ signs }) => signs.reason))) return false;
  const words = new Set(wordsOf(a));
  return !wordsOf(b).some((word) => words.has(word));
}

export function wholeCasesAreApart(pair: Pair): boolean {
  return (pair.sharesScope && differenceOf(pair.a, pair.b, 'mainKind') === 1) || haveOtherReasons(pair);
}

export function shrunkCasesAreApart({ a, b, shared, isNested, isSupported }: Pair): boolean {
  // Each needs what the other lacks, and one message can serve many checks.
  if (shared.length === 0 && a.shared.length + b.shared.length > 0) {
    if (overlapOf(a, b, 'exception') > 0.5) return false;
    return !isSupported || overlapOf(a, b, 'wording') + overlapOf(a, b, 'sentence') <= 1;
  }
  // Wrong answers can be compared, so they must look alike in some way.
  if (![a, b].every(({ clues }) => clues.every(({ signs }) => signs.kind))) return false;
  if (differenceOf(a, b, 'kind') === 1 && overlapOf(a, b, 'edit') === 0) return true;
  return !isNested && differenceOf(a, b, 'edit') === 1;
}

/** Whether a few cases that shrank badly have all that a common failure needs. */
function isLeftOver(few: Cluster, { shared, count, trigger }: Cluster): boolean {
  if (shared.length < 2 || count < 3 * few.count || 2 * count < trigger.passed) return false;
  return few.clues.every(
    ({ features }) =>
      features.length >= shared.length + 3 && shared.every((trait) => features.includes(trait)),
  );
}

/** One bug in a layout can refuse some inputs and garble others in any way, so here the traits decide. */
export function shrunkCasesAreOne({ a, b, shared, sharesScope, isSupported }: Pair): boolean {
  if (shared.length === 0) return false;
  const isSame = shared.length === Math.max(a.shared.length, b.shared.length);
  if (isSame && (shared.length > 2 || (sharesScope && isSupported))) return true;
  if (isSupported && overlapOf(a, b, 'wording') > 0.5) return true;
  return isLeftOver(a, b) || isLeftOver(b, a);
}
