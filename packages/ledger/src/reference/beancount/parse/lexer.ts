import { quote } from '../../problem.js';

/** A symbol is its own kind, such as `@@` or `{`; a keyword is a `word`. */
export type TokenKind = string;

const ACCOUNT =
  /[A-Z\u0080-\uffff][-A-Za-z0-9\u0080-\uffff]*(?::[A-Z0-9\u0080-\uffff][-A-Za-z0-9\u0080-\uffff]*)+/y;
const CURRENCY = /[A-Z][A-Z0-9'._-]*[A-Z0-9]|[A-Z](?![^ \t\r\n])/y;
const FUTURE = /\/[A-Z0-9'._-]*[A-Z](?:[A-Z0-9'._-]*[A-Z0-9])?/y;
const DATE = /\d{4,}[-/]\d+[-/]\d+/y;
const NUMBER = /\d(?:[\d,]*\d)?(?:\.\d*)?/y;
const KEY = /[a-z][\w-]+(?=:)/y;
const WORD = /[a-z]+/y;
const LABEL = /[#^][\w/.-]+/y;
const SYMBOL = /@@|\{\{|\}\}|[|@{},~+\-/()#*:!&?%]/y;
const UNTIL_SPACE = /[^ \t\r\n]+/y;

const LITERALS: Record<string, TokenKind> = { TRUE: 'boolean', FALSE: 'boolean', NULL: 'null' };

/** Splits a ledger into tokens, one at a time, so that none is allocated. */
export class Lexer {
  kind: TokenKind = 'eol';
  /** The line on which the token starts. */
  line = 1;
  #start = 0;
  #end = 0;
  #nextLine = 1;

  constructor(private readonly source: string) {
    this.next();
  }

  get text(): string {
    return this.source.slice(this.#start, this.#end);
  }

  /** The token as an error names it. */
  get described(): string {
    if (this.kind === 'eol' || this.kind === 'end') return 'the end of the line';
    return this.kind === 'indent' ? 'an indented line' : quote(this.text);
  }

  next(): void {
    const { source } = this;
    const startsLine = this.kind === 'eol';
    let at = this.#end;
    let code = source.charCodeAt(at);
    this.line = this.#nextLine;
    this.#start = at;
    if (startsLine && (code === 32 || code === 9)) {
      while (code === 32 || code === 9) code = source.charCodeAt(++at);
      if (code !== 13 && code !== 10 && at < source.length) {
        this.#take('indent', at);
        return;
      }
    }
    while (code === 32 || code === 9 || code === 13) code = source.charCodeAt(++at);
    if (code === 59 || (startsLine && at === this.#start && code <= 63 && this.#isHeading(at))) {
      at = source.indexOf('\n', at);
      if (at === -1) at = source.length;
      code = source.charCodeAt(at);
    }
    this.#start = at;
    if (code === 10) {
      this.#nextLine++;
      this.#take('eol', at + 1);
    } else if (at >= source.length) this.#take('end', at);
    else if (!this.#token(code)) this.#match(UNTIL_SPACE, 'invalid');
  }

  /** Lines of an outline, such as `* Heading`, are skipped. */
  #isHeading(at: number): boolean {
    const first = this.source.charAt(at);
    LABEL.lastIndex = at;
    return (
      first !== '' && '*:#!&?%'.includes(first) && this.source[at + 1] !== '\n' && !LABEL.test(this.source)
    );
  }

  #token(code: number): boolean {
    if (code >= 48 && code <= 57) return this.#match(DATE, 'date') || this.#match(NUMBER, 'number');
    if (code >= 97 && code <= 122) return this.#match(KEY, 'key') || this.#match(WORD, 'word');
    if (code === 34) return this.#string();
    if ((code >= 65 && code <= 90) || code >= 128) {
      if (this.#match(ACCOUNT, 'account')) return true;
      if (!this.#match(CURRENCY, 'currency')) return false;
      if (this.#end - this.#start > 3) this.kind = LITERALS[this.text] ?? 'currency';
      return true;
    }
    if (code === 45) return this.#take('-', this.#start + 1);
    if (this.#match(LABEL, code === 35 ? 'tag' : 'link') || this.#match(FUTURE, 'currency')) return true;
    if (!this.#match(SYMBOL, 'symbol')) return false;
    this.kind = this.text;
    return true;
  }

  #string(): boolean {
    const { source } = this;
    let lines = 0;
    for (let at = this.#start + 1; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === 34) {
        this.#nextLine += lines;
        return this.#take('string', at + 1);
      }
      if (code === 10) lines++;
      else if (code === 92 && source.charCodeAt(++at) === 10) break;
    }
    return false;
  }

  #match(pattern: RegExp, kind: TokenKind): boolean {
    pattern.lastIndex = this.#start;
    return pattern.test(this.source) && this.#take(kind, pattern.lastIndex);
  }

  #take(kind: TokenKind, end: number): true {
    this.kind = kind;
    this.#end = end;
    return true;
  }
}
