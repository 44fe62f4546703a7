import { Amount } from '../../amount.js';
import { CalendarDate, isoDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import { checkLimit, limited } from '../../limits.js';
import { DirectiveError, errorAt, type LedgerError, quote } from '../../problem.js';
import type { MetaValue } from '../entries.js';
import type { Options } from '../options.js';
import { Lexer, type TokenKind } from './lexer.js';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };
/** How many names, and how many numbers, are remembered. Those of a ledger that has more seldom repeat. */
const MAX_SHARED = 50_000;

function decimalOf(token: string, line: number): Decimal {
  let text = token;
  if (text.includes(',')) {
    if (!/^\d{1,3}(,\d{3})+(\.|$)/.test(text))
      throw new DirectiveError(
        `Invalid number ${quote(text)}: commas group thousands, and the decimal mark is a point`,
        line,
      );
    text = text.replaceAll(',', '');
  }
  const point = text.indexOf('.');
  if (point === -1) return new Decimal(BigInt(text), 0);
  return new Decimal(BigInt(text.slice(0, point) + text.slice(point + 1)), text.length - point - 1);
}

/** Reads the values that directives are made of. Each method consumes its tokens, or throws `DirectiveError`. */
export class ValueReader extends Lexer {
  /** One copy of each name, date and number, which saves memory and makes look-ups quick. */
  readonly #accounts = new Map<string, string>();
  readonly #names = new Map<string, string>();
  readonly #numbers = new Map<string, Decimal>();
  readonly #dates = new Map<string, string>();

  constructor(
    source: string,
    readonly file: string,
    readonly options: Options,
    readonly errors: LedgerError[],
  ) {
    super(source);
  }

  /** Reports a mistake that does not spoil the rest of the directive. */
  report(message: string, line = this.line): void {
    this.errors.push(errorAt({ file: this.file, line }, 'parse', message));
  }

  unexpected(expected: string): DirectiveError {
    const { text, kind } = this;
    if (text.startsWith('\uFEFF'))
      return new DirectiveError('Invalid token: a byte-order mark (BOM); save the file as UTF-8 without one');
    if (kind === 'invalid' && text.startsWith('"'))
      return new DirectiveError('Invalid token: this string has no closing quote');
    return new DirectiveError(
      `${kind === 'invalid' ? 'Invalid token' : 'Syntax error'}: expected ${expected}, found ${this.described}`,
    );
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  take(kind: TokenKind, expected: string): string {
    if (this.kind !== kind) throw this.unexpected(expected);
    const { text } = this;
    this.next();
    return text;
  }

  endOfLine(): void {
    if (!this.accept('eol') && this.kind !== 'end') throw this.unexpected('the end of the line');
  }

  string(): string {
    const text = this.take('string', 'a string in double quotes').slice(1, -1);
    return text.includes('\\')
      ? text.replace(/\\(.)/gs, (_, letter: string) => ESCAPES[letter] ?? letter)
      : text;
  }

  date(): string {
    const { text } = this;
    let iso = this.#dates.get(text);
    if (!iso) {
      const [year = 0, month = 0, day = 0] = text.split(/[-/]/).map(Number);
      iso = isoDate(year, month, day);
      this.#dates.set(text, iso);
    }
    this.next();
    return iso;
  }

  account(): string {
    const { line } = this;
    const name = this.take('account', 'an account such as Assets:Bank');
    const known = this.#accounts.get(name);
    if (known) return known;
    const { roots } = this.options;
    if (roots.includes(name.slice(0, name.indexOf(':'))) && /^[^:]*:[\p{Lu}\p{Nd}]/u.test(name))
      this.#accounts.set(name, name);
    else
      this.report(
        `Invalid account name ${quote(name)}: it must start with one of ${roots.join(', ')}, then a capital or a digit`,
        line,
      );
    return name;
  }

  /** After the names of the roots change, every account has to be checked anew. */
  forgetAccounts(): void {
    this.#accounts.clear();
  }

  /** The copy of a name that was seen first. */
  shared(name: string): string {
    const known = this.#names.get(name);
    if (known === undefined && this.#names.size < MAX_SHARED) this.#names.set(name, name);
    return known ?? name;
  }

  currency(): string {
    return this.shared(this.take('currency', 'a currency such as USD'));
  }

  amount(): Amount {
    return new Amount(this.number(), this.currency());
  }

  get atNumber(): boolean {
    const { kind } = this;
    return kind === 'number' || kind === '-' || kind === '+' || kind === '(';
  }

  /** A number, or arithmetic on numbers. */
  number(depth = 0): Decimal {
    let sum = this.#product(depth);
    while (this.kind === '+' || this.kind === '-') {
      const sign = this.take(this.kind, 'a sign');
      const term = this.#product(depth);
      sum = (sign === '+' ? sum.plus(term) : sum.minus(term)).rounded();
    }
    return sum;
  }

  #product(depth: number): Decimal {
    let product = this.#factor(depth);
    while (this.kind === '*' || this.kind === '/') {
      const { line } = this;
      const operator = this.take(this.kind, 'an operator');
      const factor = this.#factor(depth);
      if (operator === '/' && factor.sign === 0) throw new DirectiveError('Division by zero', line);
      product = limited(operator === '*' ? product.times(factor).rounded() : product.dividedBy(factor));
    }
    return product;
  }

  #factor(depth: number): Decimal {
    checkLimit('nesting', depth);
    if (this.accept('-'))
      return this.#factor(depth + 1)
        .negated()
        .rounded();
    if (this.accept('+')) return this.#factor(depth + 1);
    if (this.accept('(')) {
      const inner = this.number(depth + 1);
      this.take(')', 'a closing parenthesis');
      return inner;
    }
    const { line } = this;
    const text = this.take('number', 'a number');
    let number = this.#numbers.get(text);
    if (!number) {
      number = limited(decimalOf(text, line));
      if (this.#numbers.size < MAX_SHARED) this.#numbers.set(text, number);
    }
    return number;
  }

  /** A value of a `custom` directive, if one comes next. */
  customValue(): MetaValue | undefined {
    if (this.is('string')) return this.string();
    if (this.is('account')) return this.account();
    if (this.is('date')) return new CalendarDate(this.date());
    if (this.is('boolean')) return this.take('boolean', '') === 'TRUE';
    if (!this.atNumber) return undefined;
    const number = this.number();
    return this.is('currency') ? new Amount(number, this.currency()) : number;
  }

  /** `key: value` */
  keyValue(): [string, MetaValue] {
    return [this.metaKey(), this.metaValue()];
  }

  metaKey(): string {
    const key = this.take('key', 'a metadata key, such as "name:"');
    this.take(':', 'a colon');
    return this.shared(key);
  }

  metaValue(): MetaValue {
    if (this.is('currency')) return this.currency();
    if (this.is('tag')) return this.take('tag', '').slice(1);
    return this.accept('null') ? null : (this.customValue() ?? null);
  }

  /** Tags and links, added to the lists. */
  labels(tags: string[], links: string[]): void {
    while (this.kind === 'tag' || this.kind === 'link') {
      if (this.kind === 'tag') tags.push(this.shared(this.take('tag', '').slice(1)));
      else links.push(this.take('link', '').slice(1));
    }
  }
}
