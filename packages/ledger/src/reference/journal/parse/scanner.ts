import { DirectiveError, quote } from '../../problem.js';
import { isWideSpace } from './spaces.js';

/** A position in one line. */
export class Scanner {
  at = 0;

  constructor(
    readonly text: string,
    private readonly skipsWideSpaces = false,
  ) {}

  get rest(): string {
    return this.text.slice(this.at);
  }

  /** The next character that is no space, without moving past it. Empty at the end. */
  peek(): string {
    for (; this.at < this.text.length; this.at++) {
      const next = this.text.charAt(this.at);
      if (next !== ' ' && next !== '\t' && !(this.skipsWideSpaces && isWideSpace(next))) return next;
    }
    return '';
  }

  accept(word: string): boolean {
    if (this.peek() !== word[0] || !this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** What a sticky pattern matches here, after any spaces. */
  match(pattern: RegExp): string | undefined {
    this.peek();
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  expect(word: string): void {
    if (!this.accept(word)) throw this.unexpected(`"${word}"`);
  }

  unexpected(expected: string): DirectiveError {
    return new DirectiveError(
      `Syntax error: expected ${expected}, found ${this.peek() ? quote(this.rest) : 'the end of the line'}`,
    );
  }
}
