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

// Character codes, which are faster to compare than strings.
const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const MINUS = 45;
const SEMICOLON = 59;
const BACKSLASH = 92;
/** `?` has the highest code of the characters that can start a heading. */
const LAST_HEADING_MARK = 63;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLowerCase = (code: number): boolean => code >= 97 && code <= 122;
const isCapitalOrNonAscii = (code: number): boolean => (code >= 65 && code <= 90) || code >= 128;

const LITERALS: Record<string, TokenKind> = { TRUE: 'boolean', FALSE: 'boolean', NULL: 'null' };

/** Splits a ledger into tokens, one at a time. The lexer itself is the current token, which saves an object for each. */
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
    if (startsLine && (code === SPACE || code === TAB)) {
      while (code === SPACE || code === TAB) code = source.charCodeAt(++at);
      if (code !== RETURN && code !== NEWLINE && at < source.length) {
        this.#take('indent', at);
        return;
      }
    }
    while (code === SPACE || code === TAB || code === RETURN) code = source.charCodeAt(++at);
    if (
      code === SEMICOLON ||
      (startsLine && at === this.#start && code <= LAST_HEADING_MARK && this.#isHeading(at))
    ) {
      at = source.indexOf('\n', at);
      if (at === -1) at = source.length;
      code = source.charCodeAt(at);
    }
    this.#start = at;
    if (code === NEWLINE) {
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
    if (isDigit(code)) return this.#match(DATE, 'date') || this.#match(NUMBER, 'number');
    if (isLowerCase(code)) return this.#match(KEY, 'key') || this.#match(WORD, 'word');
    if (code === QUOTE) return this.#string();
    if (isCapitalOrNonAscii(code)) {
      if (this.#match(ACCOUNT, 'account')) return true;
      if (!this.#match(CURRENCY, 'currency')) return false;
      if (this.#end - this.#start > 3) this.kind = LITERALS[this.text] ?? 'currency';
      return true;
    }
    if (code === MINUS) return this.#take('-', this.#start + 1);
    if (this.#match(LABEL, code === HASH ? 'tag' : 'link') || this.#match(FUTURE, 'currency')) return true;
    if (!this.#match(SYMBOL, 'symbol')) return false;
    this.kind = this.text;
    return true;
  }

  #string(): boolean {
    const { source } = this;
    let lines = 0;
    for (let at = this.#start + 1; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === QUOTE) {
        this.#nextLine += lines;
        return this.#take('string', at + 1);
      }
      if (code === NEWLINE) lines++;
      else if (code === BACKSLASH && source.charCodeAt(++at) === NEWLINE) break;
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
