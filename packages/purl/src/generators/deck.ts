import type { GeneratedCase } from '@conformkit/core';
import { Arbitrary, type Random, Stream, Value } from 'fast-check';
import { caseOf } from './case-of.js';
import { simpler } from './simpler.js';
import { type Sketch, textsOf } from './sketch.js';
import { standingOf } from './standing.js';
import { plainText } from './type-facts.js';

/** One idea for a case, whose details are left to chance. */
export type Card = (random: Random) => Sketch;

/** A card that gives nothing decided in this many tries is passed over. */
const TRIES = 12;

/** Each step of shrinking lowers this, from left to right, so shrinking ends. */
function bulk({ traits = [], input }: GeneratedCase, { op, purl, twists }: Sketch): number[] {
  const text = JSON.stringify(input);
  const unusual = textsOf(purl).filter(([place, held]) => held !== plainText(purl.type, place));
  // A PURL that must be accepted is better evidence than a shorter one that may be refused.
  const doubt = standingOf(op, purl) === 'valid' ? 0 : 1;
  return [traits.length, twists.length, doubt, text.length, unusual.length, text.replaceAll('a', '').length];
}

function isLess(a: number[], b: number[]): boolean {
  return (a.map((size, index) => size - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0) < 0;
}

/**
 * Deals every card once, in random order, before any comes again. So a run of a known length tries every idea
 * on any seed, which independent draws could not promise.
 */
export class Deck extends Arbitrary<GeneratedCase> {
  readonly #undealt = new WeakMap<Random, Card[]>();

  constructor(private readonly cards: readonly Card[]) {
    super();
  }

  #deal(random: Random): Card {
    const left = this.#undealt.get(random);
    const cards = left?.length ? left : [...this.cards];
    this.#undealt.set(random, cards);
    return cards.splice(random.nextInt(0, cards.length - 1), 1)[0] as Card;
  }

  generate(random: Random): Value<GeneratedCase> {
    for (;;) {
      const card = this.#deal(random);
      for (let tries = 0; tries < TRIES; tries++) {
        const sketch = card(random);
        const generated = caseOf(sketch);
        if (generated) return new Value(generated, sketch);
      }
    }
  }

  canShrinkWithoutContext(_value: unknown): _value is GeneratedCase {
    return false;
  }

  shrink(value: GeneratedCase, context: unknown): Stream<Value<GeneratedCase>> {
    const limit = bulk(value, context as Sketch);
    function* smaller(): IterableIterator<Value<GeneratedCase>> {
      for (const sketch of simpler(context as Sketch)) {
        const generated = caseOf(sketch);
        if (generated && isLess(bulk(generated, sketch), limit)) yield new Value(generated, sketch);
      }
    }
    return new Stream(smaller());
  }
}
