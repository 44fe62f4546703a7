import { quote } from '../../problem.js';
import { UnreadableConfig } from './plugin.js';

/** A number is a Python `float`, and a bigint an `int`. Lists, tuples and sets are all arrays. */
export type Literal = string | number | bigint | boolean | null | Literal[] | Map<Literal, Literal>;

const MAX_NESTING = 20;
const GAP = /(?:[ \t\r\n]|#.*)*/y;
const STRING = /([rR]?)(?!'''|""")(?:'((?:[^'\\\r\n]|\\.)*)'|"((?:[^"\\\r\n]|\\.)*)")/y;
const FLOAT = /[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)/iy;
const INTEGER = /-?(?:0|[1-9]\d*)/y;
const CONSTANTS = new Map([
  ['None', null],
  ['True', true],
  ['False', false],
]);
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };

/** Python keeps the backslash of an escape that it does not know, such as `\.` in a pattern. */
function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (written, letter: string) => {
    if (/[abfnrtvxuUN0-7]/.test(letter)) throw new UnreadableConfig(`it has the escape ${written}`);
    return `\\'"`.includes(letter) ? letter : written;
  });
}

class LiteralReader {
  #at = 0;

  constructor(private readonly text: string) {}

  whole(): Literal {
    const value = this.#value(0);
    if (!this.#take(/$/y)) throw this.#unexpected();
    return value;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    GAP.lastIndex = this.#at;
    GAP.test(this.text);
    this.#at = pattern.lastIndex = GAP.lastIndex;
    const match = pattern.exec(this.text);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #unexpected(): UnreadableConfig {
    const rest = this.text.slice(this.#at);
    return new UnreadableConfig(`it is not a plain Python value at ${rest ? quote(rest) : 'its end'}`);
  }

  #string(): string | undefined {
    const [, raw, single, double = ''] = this.#take(STRING) ?? [];
    if (raw === undefined) return undefined;
    return raw ? (single ?? double) : unescaped(single ?? double);
  }

  #value(depth: number): Literal {
    const string = this.#string();
    if (string !== undefined) return string;
    const float = this.#take(FLOAT);
    if (float) return Number(float[0]);
    const integer = this.#take(INTEGER);
    if (integer) return BigInt(integer[0]);
    const constant = this.#take(/(?:None|True|False)\b/y);
    if (constant) return CONSTANTS.get(constant[0]) ?? null;
    const opener = depth < MAX_NESTING && this.#take(/[[({]/y);
    if (!opener) throw this.#unexpected();
    return this.#collection(opener[0], depth + 1);
  }

  #collection(opener: string, depth: number): Literal {
    const closer = new RegExp(`\\${CLOSERS[opener]}`, 'y');
    const items: Literal[] = [];
    const pairs = new Map<Literal, Literal>();
    let hasComma = true;
    while (!this.#take(closer)) {
      if (!hasComma) throw this.#unexpected();
      const item = this.#value(depth);
      if (opener === '{' && items.length === 0 && this.#take(/:/y)) pairs.set(item, this.#value(depth));
      else if (pairs.size === 0) items.push(item);
      else throw this.#unexpected();
      hasComma = this.#take(/,/y) !== null;
    }
    if (opener === '{' && items.length === 0) return pairs;
    const isBracketedValue = opener === '(' && items.length === 1 && !hasComma;
    return isBracketedValue ? (items[0] ?? null) : items;
  }
}

/** Reads a value that Beancount would hand to Python's `eval`. Nothing is evaluated here. */
export function pythonLiteral(text: string): Literal {
  if (/^(?:[ \t]*(?:#.*)?\r?\n)+[ \t]+[^\s#]/.test(text) || /\n[ \t]+$/.test(text))
    throw new UnreadableConfig('Python does not allow an indented line before or after the brackets');
  return new LiteralReader(text).whole();
}
