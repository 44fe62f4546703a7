/** What `pushtag` or `pushmeta` has pushed: a stack for each name. */
export class Pushed<Value> {
  readonly #stacks = new Map<string, { value: Value; line: number }[]>();

  get isEmpty(): boolean {
    return this.#stacks.size === 0;
  }

  push(name: string, value: Value, line: number): void {
    const stack = this.#stacks.get(name);
    if (stack) stack.push({ value, line });
    else this.#stacks.set(name, [{ value, line }]);
  }

  /** Returns whether there was anything to pop. */
  pop(name: string): boolean {
    const stack = this.#stacks.get(name);
    stack?.pop();
    if (stack?.length === 0) this.#stacks.delete(name);
    return stack !== undefined;
  }

  names(): string[] {
    return [...this.#stacks.keys()];
  }

  /** Each name with its latest value. */
  entries(): [string, Value][] {
    return [...this.#stacks].map(([name, stack]) => [name, stack.at(-1)?.value as Value]);
  }

  /** Every push that is not popped, in the order of the file. */
  remaining(): { name: string; line: number }[] {
    return [...this.#stacks]
      .flatMap(([name, stack]) => stack.map(({ line }) => ({ name, line })))
      .sort((a, b) => a.line - b.line);
  }
}
