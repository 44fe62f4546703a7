import type { Json } from '@conformkit/core';
import type { Slot } from '../program/model.js';
import { ANY, type Inference, type Type } from '../types.js';

/** The slot, and all that flow into it. Nothing is followed beyond a declared type. */
function reachOf(slot: Slot): Slot[] {
  const reached = new Set([slot]);
  for (const next of reached) if (!next.declared) for (const source of next.sources) reached.add(source);
  return [...reached];
}

/** Gives each slot its type, once all the tests are known. */
export class Typing {
  readonly #types = new Map<Slot, Type>();

  constructor(private readonly inference: Inference) {}

  of(slot: Slot): Type {
    let type = this.#types.get(slot);
    if (!type) {
      // A slot that depends on itself holds anything.
      this.#types.set(slot, ANY);
      type = slot.declared ?? this.#infer(slot);
      this.#types.set(slot, type);
    }
    return type;
  }

  /** The type of a literal that goes into the slot, or into a variable that is passed on. */
  ofLiteralIn(slot: Slot): Type {
    return this.of(slot.usedAs ?? slot);
  }

  #infer(slot: Slot): Type {
    const reached = reachOf(slot);
    const samples: Json[] = reached.flatMap((other) => other.samples);
    const known = this.#known(reached);
    if (known)
      return samples.includes(null) && known.kind !== 'written' ? { ...known, nullable: true } : known;
    if (samples.length === 0 && slot.usedAs) return this.of(slot.usedAs);
    const type = this.inference.typeOf(samples, slot.hint);
    return type.kind === 'int' && reached.some((other) => other.isApproximate)
      ? { ...type, kind: 'float' }
      : type;
  }

  #known(reached: readonly Slot[]): Type | undefined {
    const declared = reached.find((slot) => slot.declared)?.declared;
    if (declared) return declared;
    const { holds } = reached.find((slot) => slot.holds) ?? {};
    if (holds) return { kind: holds.kind, item: this.of(holds.item) };
    const { itemOf } = reached.find((slot) => slot.itemOf) ?? {};
    const list = itemOf && this.of(itemOf);
    return list && 'item' in list && list.item.kind !== 'any' ? list.item : undefined;
  }
}
