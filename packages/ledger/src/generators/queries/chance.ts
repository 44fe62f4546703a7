import type { Random } from 'fast-check';

/** Random choices. */
export class Chance {
  constructor(private readonly random: Random) {}

  between(min: number, max: number): number {
    return this.random.nextInt(min, max);
  }

  percent(share: number): boolean {
    return this.between(0, 99) < share;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  maybe<T>(share: number, make: () => T): T | undefined {
    return this.percent(share) ? make() : undefined;
  }

  some<T>(share: number, items: readonly T[]): T[] {
    return items.filter(() => this.percent(share));
  }

  list<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: this.between(min, max) }, make);
  }
}
