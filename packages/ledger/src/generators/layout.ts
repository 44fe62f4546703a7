import { decimalText, type Quantity } from './model.js';

/** Legal ways to write a ledger that change nothing in it. */
export const STYLES = [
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

export type Style = (typeof STYLES)[number];

/** A fixed reordering, which needs no random numbers: the odd blocks backwards, then the even ones. */
function shuffled(blocks: readonly string[]): string[] {
  const odd = blocks.filter((_, index) => index % 2 === 1);
  const even = blocks.filter((_, index) => index % 2 === 0);
  return [...odd.reverse(), ...even];
}

/** Writes the parts that all formats share, in the chosen styles. */
export class Layout {
  constructor(readonly styles: readonly Style[]) {}

  has(style: Style): boolean {
    return this.styles.includes(style);
  }

  date(iso: string): string {
    return this.has('slashed-dates') ? iso.replaceAll('-', '/') : iso;
  }

  amount(quantity: Quantity): string {
    const figure = decimalText(quantity);
    return `${this.has('digit-groups') ? figure.replace(/\d(?=(\d{3})+\.)/g, '$&,') : figure} ${quantity.currency}`;
  }

  posting(account: string, rest: string): string {
    const { indent, gap } = this.#spacing();
    return `${indent}${account}${rest && gap + rest}${this.#afterPosting()}`;
  }

  #spacing(): { indent: string; gap: string } {
    if (this.has('tabs')) return { indent: '\t', gap: '\t\t' };
    if (this.has('wide-spacing')) return { indent: '       ', gap: '         ' };
    return { indent: '  ', gap: '  ' };
  }

  #afterPosting(): string {
    if (this.has('comments')) return '  ; 1 USD';
    return this.has('wide-spacing') ? ' ' : '';
  }

  /** The files for these blocks of lines. Where their order matters to the format, it is kept. */
  files(
    main: string,
    blocks: string[],
    include: (path: string) => string,
    mayShuffle: boolean,
  ): Record<string, string> {
    const ordered = mayShuffle && this.has('shuffled') ? shuffled(blocks) : blocks;
    const extension = main.slice(main.lastIndexOf('.'));
    if (!this.has('include') && !this.has('include-glob')) return { [main]: this.text(ordered) };
    const parts = [`parts/a${extension}`, `parts/b${extension}`] as const;
    const half = Math.ceil(ordered.length / 2);
    return {
      // hledger 1.25 cannot read an include without a final newline.
      [main]: this.text((this.has('include-glob') ? [`parts/*${extension}`] : parts).map(include), true),
      [parts[0]]: this.text(ordered.slice(0, half)),
      [parts[1]]: this.text(ordered.slice(half)),
    };
  }

  text(blocks: readonly string[], endsLine = !this.has('no-final-newline')): string {
    const text =
      blocks.join(this.has('comments') ? '\n\n; 2024-01-01 is a comment\n' : '\n\n') + (endsLine ? '\n' : '');
    return this.has('crlf') ? text.replaceAll('\n', '\r\n') : text;
  }
}
