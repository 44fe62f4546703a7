/**
 * The choices that made a case, by `place|label|entry`. The place is the name of a part of the schema, and the entry
 * has one digit for each group around a value. A choice that is missing is 0, which always gives the simplest result.
 */
export type Recording = ReadonlyMap<string, number>;

export interface Dice {
  nextInt(min: number, max: number): number;
}

/** Where choices come from: at random, with dice for each, or from a recording. */
export type Source = { diceFor(key: string): Dice } | { recording: Recording };

/** A number from 0 up to, but not including, 1. */
export const fraction = (random: Dice): number => random.nextInt(0, 0xffffff) / 0x1000000;

/** Makes and records choices. Each has its own name, so removing one part of a case leaves the others as they were. */
export class Choices {
  constructor(
    private readonly source: Source,
    readonly made = new Map<string, number>(),
    readonly place = '',
    private readonly entry = '',
  ) {}

  /** The choices about another place. */
  at(place: string): Choices {
    return new Choices(this.source, this.made, place, this.entry);
  }

  /** The choices about a named part of this place. */
  part(name: string): Choices {
    return this.at(name.startsWith(this.place) ? name : `${this.place}/${name}`);
  }

  /** The choices for one entry of a group, from 0 to 9. */
  inEntry(index: number): Choices {
    return new Choices(this.source, this.made, this.place, this.entry + index);
  }

  number(label: string, draw: (random: Dice) => number): number {
    const key = `${this.place}|${label}|${this.entry}`;
    const { source, made } = this;
    const value =
      made.get(key) ?? ('diceFor' in source ? draw(source.diceFor(key)) : (source.recording.get(key) ?? 0));
    made.set(key, value);
    return value;
  }

  upTo(label: string, max: number): number {
    return Math.min(
      this.number(label, (random) => random.nextInt(0, max)),
      max,
    );
  }

  chance(label: string, odds: number): boolean {
    return this.number(label, (random) => Number(fraction(random) < odds)) > 0;
  }

  /** Put the simplest option first. */
  oneOf<T>(label: string, options: readonly T[]): T {
    return options[this.upTo(label, options.length - 1)] as T;
  }

  /** One of the options with these odds, and otherwise nothing. */
  maybe<T>(label: string, odds: number, options: readonly T[]): T | undefined {
    if (options.length === 0) return undefined;
    const drawn = this.number(label, (random) =>
      fraction(random) < odds ? random.nextInt(1, options.length) : 0,
    );
    return drawn === 0 ? undefined : options[Math.min(drawn, options.length) - 1];
  }

  /** Some of the places `${letter}0` to `${letter}9` within this one, each with these odds. */
  some(letter: string, slots: number, odds: number): Choices[] {
    const places: Choices[] = [];
    for (let slot = 0; slot < slots; slot++) {
      const choices = this.at(this.place + letter + slot);
      if (choices.chance('present', odds)) places.push(choices);
    }
    return places;
  }

  /** Like `some`, but never none. */
  several(letter: string, slots: number, odds: number): [Choices, ...Choices[]] {
    const [first = this.at(`${this.place}${letter}0`), ...rest] = this.some(letter, slots, odds);
    return [first, ...rest];
  }
}
