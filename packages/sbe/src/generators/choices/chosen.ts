import fc from 'fast-check';
import { Choices, type Recording, type Source } from './choices.js';
import { editsOf, isolationsOf } from './edits.js';

interface Context {
  made: Recording;
  /** The edit that gave this value. Shrinking goes on from there, since those before it have just failed. */
  position: number;
  /** Choices that are left alone until no other can be made simpler. */
  given?: Recording;
}

function* fromPosition<T>(items: readonly T[], position: number): Iterable<[number, T]> {
  const entries = [...items.entries()];
  yield* entries.slice(position);
  yield* entries.slice(0, position);
}

/** What a function builds from its choices. It shrinks by building again from simpler choices. */
export class Chosen<T> extends fc.Arbitrary<T> {
  constructor(private readonly build: (choices: Choices) => T) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return this.#valueOf({ diceFor: () => random }, 0);
  }

  /** A value for which some choices have been made already. They are the last to shrink. */
  generateWith(random: fc.Random, given: Recording): fc.Value<T> {
    return this.#valueOf({ diceFor: () => random }, 0, given);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(_value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return new fc.Stream(this.#simpler(context as Context));
  }

  *#simpler({ made, position, given }: Context): IterableIterator<fc.Value<T>> {
    const free = new Map([...made].filter(([key, value]) => value > 0 && !given?.has(key)));
    const bold = given ? [] : isolationsOf(free);
    for (const [index, edit] of fromPosition([...bold, ...editsOf(free)], position))
      yield this.#valueOf({ recording: edit() }, index < bold.length ? 0 : index, given);
    if (given) yield* this.#simpler({ made, position: 0 });
  }

  #valueOf(source: Source, position: number, given?: Recording): fc.Value<T> {
    const choices = new Choices(source, new Map(given));
    return new fc.Value(this.build(choices), { made: choices.made, position, given });
  }
}

export const chosen = <T>(build: (choices: Choices) => T): Chosen<T> => new Chosen(build);
