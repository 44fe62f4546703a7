import fc from 'fast-check';
import { Choices, type Recording, type Source } from './choices.js';
import { editsOf } from './edits.js';

interface Context {
  made: Recording;
  /** The edit that gave this value. Shrinking goes on from there, since those before it have just failed. */
  position: number;
}

class Chosen<T> extends fc.Arbitrary<T> {
  constructor(private readonly build: (choices: Choices) => T) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return this.#valueOf({ random }, 0);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(_value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return new fc.Stream(this.#simpler(context as Context));
  }

  *#simpler({ made, position }: Context): IterableIterator<fc.Value<T>> {
    const edits = [...editsOf(new Map([...made].filter(([, value]) => value > 0))).entries()];
    for (const [index, edit] of [...edits.slice(position), ...edits.slice(0, position)])
      yield this.#valueOf({ recording: edit() }, index);
  }

  #valueOf(source: Source, position: number): fc.Value<T> {
    const choices = new Choices(source);
    return new fc.Value(this.build(choices), { made: choices.made, position });
  }
}

/** What a function builds from its choices. It shrinks by building again from simpler choices. */
export const chosen = <T>(build: (choices: Choices) => T): fc.Arbitrary<T> => new Chosen(build);
