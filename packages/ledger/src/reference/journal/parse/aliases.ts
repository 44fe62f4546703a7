import { lineage } from '../../amount.js';

type Rename = (account: string) => string;

/** The account aliases in force. They are indexed by name, so only those with a pattern are tried on every account. */
export class Aliases {
  /** Oldest first. One with a pattern has no name. */
  readonly #all: { name?: string; rename: Rename }[] = [];
  /** The positions in `#all` of the aliases for each name, and of those with a pattern. */
  readonly #positions = new Map<string | undefined, number[]>();
  readonly #chained = new Map<string, string>();

  get size(): number {
    return this.#all.length;
  }

  addName(name: string, to: string): void {
    this.#add(name, (account) => to + account.slice(name.length));
  }

  addPattern(rename: Rename): void {
    this.#add(undefined, rename);
  }

  /** Forgets all but the oldest `size`. */
  truncate(size: number): void {
    for (const { name } of this.#all.splice(size)) {
      this.#positions.get(name)?.pop();
      this.#chained.clear();
    }
  }

  /** Ledger's way: what the newest alias for exactly this name gives. */
  exact(name: string): string | undefined {
    const position = this.#positions.get(name)?.at(-1);
    return position === undefined ? undefined : this.#all[position]?.rename(name);
  }

  /** hledger's way: each alias, newest first, renames what the one before it gave. */
  chained(account: string): string {
    const known = this.#chained.get(account);
    if (known !== undefined) return known;
    const patterns = [...(this.#positions.get(undefined) ?? [])];
    let name = account;
    for (let position = this.size; position >= 0; ) {
      position = Math.max(this.#newestFor(name, position), patterns.at(-1) ?? -1);
      if (position === patterns.at(-1)) patterns.pop();
      name = this.#all[position]?.rename(name) ?? name;
    }
    this.#chained.set(account, name);
    return name;
  }

  /** The position of the newest alias before `end` that names the account or a parent of it, or -1. */
  #newestFor(account: string, end: number): number {
    return lineage(account).reduce(
      (newest, name) => Math.max(newest, this.#positions.get(name)?.findLast((at) => at < end) ?? -1),
      -1,
    );
  }

  #add(name: string | undefined, rename: Rename): void {
    const positions = this.#positions.get(name) ?? [];
    positions.push(this.size);
    this.#positions.set(name, positions);
    this.#all.push({ name, rename });
    this.#chained.clear();
  }
}
