import fc from 'fast-check';

/** What the dice of one case share. Without `random`, a choice that is not `given` is 0. */
interface Table {
  given: ReadonlyMap<string, number>;
  made: Map<string, number>;
  traits: Set<string>;
  random?: fc.Random;
}

/**
 * Named random choices, of which 0 is always the plainest. A name gives the same answer each time, so one choice can
 * shrink and leave the others as they were.
 */
export class Dice {
  constructor(
    private readonly table: Table,
    private readonly path = '',
    private readonly allowed?: readonly string[],
  ) {}

  get traits(): Set<string> {
    return this.table.traits;
  }

  /** Dice whose names do not clash with these. */
  at(name: string | number): Dice {
    return new Dice(this.table, `${this.path}${name}/`, this.allowed);
  }

  /** Dice for which no variant comes up, and no trait but these. */
  only(traits: readonly string[]): Dice {
    return new Dice(this.table, this.path, traits);
  }

  below(name: string, limit: number): number {
    return Math.min(
      this.#choice(name, (random) => random.nextInt(0, limit - 1)),
      limit - 1,
    );
  }

  chance(name: string, percent: number): boolean {
    return this.#choice(name, (random) => Number(random.nextInt(0, 99) < percent)) > 0;
  }

  /** A chance that, if it comes up, is a trait of the case. */
  has(trait: string, percent: number): boolean {
    const has = (this.allowed?.includes(trait) ?? true) && this.chance(trait, percent);
    if (has) this.traits.add(trait);
    return has;
  }

  pick<T>(name: string, items: readonly T[]): T {
    return items[this.below(name, items.length)] as T;
  }

  /** With this chance, one of the variants. Its key is then a trait of the case. */
  variant<T>(name: string, percent: number, variants: Record<string, T>): T | undefined {
    const entries = Object.entries(variants);
    if (this.allowed || entries.length === 0 || !this.chance(name, percent)) return undefined;
    const [trait, value] = this.pick(`${name} kind`, entries);
    this.traits.add(trait);
    return value;
  }

  /** Dice for each item of a list, from which shrinking may drop any. */
  some(name: string, most: number): Dice[] {
    const indexes = Array.from({ length: this.below(name, most + 1) }, (_, index) => index);
    return indexes
      .filter((index) => this.chance(`${name} ${index}`, 100))
      .map((index) => this.at(`${name} ${index}`));
  }

  #choice(name: string, roll: (random: fc.Random) => number): number {
    const { given, made, random } = this.table;
    const key = this.path + name;
    const choice = made.get(key) ?? (random ? roll(random) : (given.get(key) ?? 0));
    made.set(key, choice);
    return choice;
  }
}

/** The choices behind a value, and how far shrinking has got through them. */
interface Progress {
  made: ReadonlyMap<string, number>;
  next: number;
}

const depthOf = (key: string): number => key.split('/').length;

class Rolled<T> extends fc.Arbitrary<T> {
  constructor(private readonly build: (dice: Dice) => T) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return this.#value(new Map(), 0, random);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(_value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return new fc.Stream(this.#simpler(context as Progress));
  }

  /** Lowers one choice at a time, the outer ones first, and goes on from the last that could be lowered. */
  *#simpler({ made, next }: Progress): IterableIterator<fc.Value<T>> {
    const choices = [...made].sort(([a], [b]) => depthOf(a) - depthOf(b));
    const numbered = [...choices.entries()];
    for (const [index, [key, choice]] of [...numbered.slice(next), ...numbered.slice(0, next)]) {
      for (const lower of new Set([0, 1, choice >> 1, choice < 20 ? choice - 1 : 0]))
        if (lower >= 0 && lower < choice) yield this.#value(new Map(made).set(key, lower), index);
    }
  }

  #value(given: ReadonlyMap<string, number>, next: number, random?: fc.Random): fc.Value<T> {
    const made = new Map<string, number>();
    const value = this.build(new Dice({ given, made, random, traits: new Set() }));
    return new fc.Value(value, { made, next } satisfies Progress);
  }
}

/** An arbitrary of whatever `build` makes from its dice. */
export const rolled = <T>(build: (dice: Dice) => T): fc.Arbitrary<T> => new Rolled(build);
