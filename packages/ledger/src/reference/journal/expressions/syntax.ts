import type { Amount } from '../../amount.js';
import { CalendarDate } from '../../dates.js';
import { checkLimit } from '../../limits.js';
import { userPattern } from '../../pattern.js';
import { DirectiveError, quote } from '../../problem.js';
import { NotSupported } from '../entries.js';
import { type AmountContext, readAmount, scanAmount } from '../parse/amounts.js';
import { readDate } from '../parse/dates.js';
import type { Scanner } from '../parse/scanner.js';

/** A plain number is an amount with no commodity. */
export type Value = Amount | boolean | string | CalendarDate | RegExp;

/** Signs and conditions are calls too, by their symbols. A name is a call with no list of arguments. */
export type Node = { value: Value } | { name: string; args?: Node[] } | Chain;

/** Operators of one level, applied from the left. It is a list, so that a long sum is not deep. */
export interface Chain {
  first: Node;
  rest: [operator: string, operand: Node][];
}

/** From the loosest to the tightest. */
const LEVELS = [/\|\|?|or\b/y, /&&?|and\b/y, /==|!=|=~|!~|<=?|>=?/y, /[+-](?!>)/y, /[*/]|div\b/y];
const SYMBOLS: Record<string, string> = { '||': '|', or: '|', '&&': '&', and: '&', div: '/' };

/** Ledger's patterns ignore case. */
export function regexOf(pattern: string): RegExp {
  try {
    return userPattern(pattern, 'i');
  } catch {
    throw new DirectiveError(`${quote(pattern)} is not a regular expression`);
  }
}

/** Parses Ledger's value expressions. */
export class ExpressionParser {
  #depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly context: AmountContext,
    /** Whether its amounts set the precision of their commodities, which those in a price do not. */
    private readonly learns = true,
  ) {}

  expression(): Node {
    const { scanner } = this;
    const first = this.#binary(0);
    if (scanner.accept('?')) {
      const then = this.#binary(0);
      scanner.expect(':');
      return { name: '?', args: [first, then, this.#nested(() => this.expression())] };
    }
    const lacking = scanner.match(/if\b|->|\.|=|;/y);
    if (lacking) throw new NotSupported(`"${lacking}" in a value expression`);
    return first;
  }

  #binary(level: number): Node {
    const operator = LEVELS[level];
    if (!operator) return this.term();
    const chain: Chain = { first: this.#binary(level + 1), rest: [] };
    for (let symbol = this.scanner.match(operator); symbol; symbol = this.scanner.match(operator)) {
      chain.rest.push([SYMBOLS[symbol] ?? symbol, this.#binary(level + 1)]);
    }
    return chain.rest.length > 0 ? chain : chain.first;
  }

  term(): Node {
    return this.#nested(() => this.#operand());
  }

  #nested(parse: () => Node): Node {
    checkLimit('nesting', this.#depth++);
    const node = parse();
    this.#depth--;
    return node;
  }

  #operand(): Node {
    const { scanner, context } = this;
    if (scanner.match(/!|not\b/y)) return { name: '!', args: [this.term()] };
    if (scanner.match(/-\s*-/y)) throw new DirectiveError('Syntax error: two minus signs before one value');
    if (scanner.accept('-')) return { name: 'negate', args: [this.term()] };
    if (scanner.accept('(')) return this.#closed(this.expression(), ')');
    if (scanner.accept('{')) return this.#closed({ value: readAmount(scanner, context, false) }, '}');
    const literal = scanner.match(/"[^"]*"|'[^']*'|\/(?:[^/\\]|\\.)*\/|\[[^\]]*\]/y);
    if (literal) return { value: this.#literal(literal.charAt(0), literal.slice(1, -1)) };
    if (scanner.peek() === "'") throw new DirectiveError('Syntax error: this string has no closing quote');

    // As in Ledger, letters before a number are a commodity, and otherwise a name.
    const start = scanner.at;
    if (!scanner.match(/[a-z_]\w*\s*-/y) && scanAmount(Object.assign(scanner, { at: start }), context)) {
      scanner.at = start;
      return { value: readAmount(scanner, context, this.learns) };
    }
    scanner.at = start;
    const name = scanner.match(/[a-z_]\w*/iy);
    if (!name) throw scanner.unexpected('an amount, a name or "(" in the expression');
    if (!scanner.accept('(')) return { name };
    const args = scanner.peek() === ')' ? [] : [this.expression()];
    while (scanner.accept(',')) args.push(this.expression());
    return this.#closed({ name, args }, ')');
  }

  #literal(opening: string, text: string): Value {
    if (opening === '/') return regexOf(text);
    if (opening !== '[') return text;
    if (!/^\d{4}([-/.]\d+){0,2}$/.test(text))
      throw new NotSupported(`the date [${text}] in a value expression`);
    return new CalendarDate(readDate(text.length === 4 ? `${text}/1` : text, 'ledger', 0));
  }

  #closed(node: Node, closing: string): Node {
    this.scanner.expect(closing);
    return node;
  }
}
