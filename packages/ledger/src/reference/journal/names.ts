/** Keeps one copy of each name, which saves memory and makes names quick to compare. */
export class Names {
  readonly #known = new Map<string, string>();

  shared(name: string): string {
    const known = this.#known.get(name);
    if (known !== undefined) return known;
    this.#known.set(name, name);
    return name;
  }
}
