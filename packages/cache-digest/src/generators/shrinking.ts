import type { GeneratedCase } from '@conformkit/core';
import { Arbitrary, type Random, Stream, Value } from 'fast-check';

/** How to make a case from a sample, and how to look for a simpler one. */
export interface Recipe<T> {
  caseOf(sample: T): GeneratedCase;
  /** Other valid samples, those worth trying first at the front. */
  neighbours(sample: T): Iterable<T>;
  size(sample: T): number;
}

/**
 * Cases that shrink to a neighbour with fewer traits, or with as many and a smaller size. Any change to a URI
 * gives a new hash, so shrinking one part at a time, as fast-check does, stalls on traits that arose by chance.
 */
export class ShrinkingArbitrary<T> extends Arbitrary<GeneratedCase> {
  constructor(
    private readonly samples: Arbitrary<T>,
    private readonly recipe: Recipe<T>,
  ) {
    super();
  }

  generate(random: Random, bias: number | undefined): Value<GeneratedCase> {
    const sample = this.samples.generate(random, bias).value;
    return new Value(this.recipe.caseOf(sample), sample);
  }

  canShrinkWithoutContext(_value: unknown): _value is GeneratedCase {
    return false;
  }

  shrink(testCase: GeneratedCase, sample: unknown): Stream<Value<GeneratedCase>> {
    return new Stream(this.#simpler(testCase, sample as T));
  }

  *#simpler({ traits = [] }: GeneratedCase, sample: T): IterableIterator<Value<GeneratedCase>> {
    const { caseOf, neighbours, size } = this.recipe;
    const current = size(sample);
    for (const neighbour of neighbours(sample)) {
      const candidate = caseOf(neighbour);
      const order = (candidate.traits?.length ?? 0) - traits.length || size(neighbour) - current;
      if (order < 0) yield new Value(candidate, neighbour);
    }
  }
}

/** The list without each half, each quarter and so on, down to each item. */
export function* shorter<T>(items: readonly T[]): Iterable<T[]> {
  for (let step = items.length; step > 0; step = Math.floor(step / 2)) {
    for (let at = 0; at < items.length; at += step) yield items.toSpliced(at, step);
  }
}
