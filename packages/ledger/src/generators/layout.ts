import { figureOf, type Quantity } from './model.js';

/** Legal ways to write a ledger that change nothing in it. */
export const HABITS = [
  'crlf',
  'no-final-newline',
  'tabs',
  'wide-spacing',
  'comments',
  'digit-groups',
  'slashed-dates',
  'shuffled',
  'include',
  'include-glob',
] as const;

export type Habit = (typeof HABITS)[number];

/** What all formats write alike. */
export class Layout {
  constructor(readonly habits: readonly Habit[]) {}

  has(habit: Habit): boolean {
    return this.habits.includes(habit);
  }

  date(iso: string): string {
    return this.has('slashed-dates') ? iso.replaceAll('-', '/') : iso;
  }

  amount(quantity: Quantity): string {
    const figure = figureOf(quantity);
    return `${this.has('digit-groups') ? figure.replace(/\d(?=(\d{3})+\.)/g, '$&,') : figure} ${quantity.currency}`;
  }

  posting(account: string, rest: string): string {
    const [indent, gap] = this.has('tabs')
      ? ['\t', '\t\t']
      : this.has('wide-spacing')
        ? ['       ', '         ']
        : ['  ', '  '];
    return `${indent}${account}${rest && gap + rest}${this.has('comments') ? '  ; 1 USD' : this.has('wide-spacing') ? ' ' : ''}`;
  }

  /** The files for these blocks of lines. Where their order matters to the format, it is kept. */
  files(
    main: string,
    blocks: string[],
    include: (path: string) => string,
    mayShuffle: boolean,
  ): Record<string, string> {
    const odd = blocks.filter((_, index) => index % 2 === 1);
    const ordered =
      mayShuffle && this.has('shuffled')
        ? [...odd.reverse(), ...blocks.filter((_, index) => index % 2 === 0)]
        : blocks;
    const extension = main.slice(main.lastIndexOf('.'));
    if (!this.has('include') && !this.has('include-glob')) return { [main]: this.#text(ordered) };
    const parts = [`parts/a${extension}`, `parts/b${extension}`] as const;
    const half = Math.ceil(ordered.length / 2);
    return {
      // hledger 1.25 cannot read an include that no newline ends.
      [main]: this.#text((this.has('include-glob') ? [`parts/*${extension}`] : parts).map(include), true),
      [parts[0]]: this.#text(ordered.slice(0, half)),
      [parts[1]]: this.#text(ordered.slice(half)),
    };
  }

  #text(blocks: readonly string[], endsLine = !this.has('no-final-newline')): string {
    const text =
      blocks.join(this.has('comments') ? '\n\n; 2024-01-01 is a comment\n' : '\n\n') + (endsLine ? '\n' : '');
    return this.has('crlf') ? text.replaceAll('\n', '\r\n') : text;
  }
}
