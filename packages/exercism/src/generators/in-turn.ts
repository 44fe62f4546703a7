import fc, { type Arbitrary, type Random, Stream, Value } from 'fast-check';

interface Choice {
  index: number;
  context: unknown;
  /** Draws the simpler kinds that shrinking tries first. It is dropped once they have been tried. */
  random?: Random;
}

class InTurn<T> extends fc.Arbitrary<T> {
  /** The kinds that are left in this round. Each stream has its own, so a seed still fixes every case. */
  readonly #left = new WeakMap<Random, number[]>();

  constructor(private readonly kinds: readonly Arbitrary<T>[]) {
    super();
  }

  #draw(index: number, random: Random, bias?: number): Value<T> {
    const { value, context } = (this.kinds[index] as Arbitrary<T>).generate(random, bias);
    return new Value(value, { index, context, random: random.clone() } satisfies Choice);
  }

  generate(random: Random, bias: number | undefined): Value<T> {
    const left = this.#left.get(random) ?? [];
    if (left.length === 0) left.push(...this.kinds.keys());
    this.#left.set(random, left);
    const [index = 0] = left.splice(random.nextInt(0, left.length - 1), 1);
    return this.#draw(index, random, bias);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(value: T, choice: unknown): Stream<Value<T>> {
    const { index, context, random } = choice as Choice;
    const simpler = random
      ? Stream.of(...Array(index).keys()).map((earlier) => this.#draw(earlier, random.clone()))
      : Stream.nil<Value<T>>();
    const smaller = (this.kinds[index] as Arbitrary<T>)
      .shrink(value, context)
      .map((next) => new Value(next.value, { index, context: next.context } satisfies Choice));
    return simpler.join(smaller);
  }
}

/**
 * Like `fc.oneof`, but every kind is drawn once, in a random order, before any is drawn again. An exercise gets only a
 * few dozen cases in a run, and chance alone would leave kinds out. List the simplest first: shrinking moves that way.
 */
export function eachKind<T>(...kinds: Arbitrary<T>[]): Arbitrary<T> {
  return new InTurn(kinds);
}

/** Like `fc.constantFrom`, but every value is drawn once before any is drawn again. */
export function inTurn<const T>(...values: T[]): Arbitrary<T> {
  return new InTurn(values.map((value) => fc.constant(value)));
}

/** Every other value is one of the edges, until each has had its turn. A run skips cases that it has already seen. */
export function withEdges<T>(edges: T[], others: Arbitrary<T>): Arbitrary<T> {
  return eachKind(inTurn<T>(...edges), others);
}
