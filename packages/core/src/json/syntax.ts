import { createRequire } from 'node:module';
import { excerpt } from '../errors.js';
import { ExactNumber, type Json, type JsonObject } from './value.js';

export const MAX_DEPTH = 512;

/** Keys and indexes from the top of a document down to one value. */
export type JsonPath = readonly (string | number)[];

export class JsonSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

// Required on demand, since most files and replies never leave the built-in parser.
function jsonc(): typeof import('jsonc-parser') {
  return createRequire(import.meta.url)('jsonc-parser');
}

const EXPECTED: Record<string, string> = {
  InvalidSymbol: 'a value, with strings and keys in straight double quotes',
  InvalidNumberFormat: 'a number such as 12 or -1.5e3',
  PropertyNameExpected: 'a key in double quotes (no trailing comma)',
  ValueExpected: 'a value (no trailing comma)',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma or a closing bracket',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'nothing after the first value',
  InvalidCommentToken: 'a key or a value (JSON has no comments)',
  UnexpectedEndOfComment: 'a key or a value (JSON has no comments)',
  UnexpectedEndOfString: 'a closing double quote on the same line',
  UnexpectedEndOfNumber: 'a digit after the point or exponent',
  InvalidUnicode: 'four hex digits after \\u',
  InvalidEscapeCharacter: 'one of " \\ / b f n r t u after a backslash',
  InvalidCharacter: 'an escape such as \\t in place of a control character',
};

/** Whether a JavaScript number can hold this one: it prints the same, and is not an unsafe integer. */
export function printsBack(text: string): boolean {
  const number = Number(text);
  return String(number) === text && (Math.abs(number) <= Number.MAX_SAFE_INTEGER || text.includes('e'));
}

/** The slow, complete parser: it keeps every digit, and gives the position of every mistake. */
export function parseExactly(text: string): Json {
  if (text.trim() === '') throw new JsonSyntaxError('not valid JSON: it is empty', 0);
  const { visit, printParseErrorCode } = jsonc();
  const top: Json[] = [];
  const open: (Json[] | JsonObject)[] = [];
  let key = '';
  const add = (value: Json): void => {
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    // Plain assignment would take "__proto__" for the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Json[] | JsonObject, offset: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH) {
      throw new JsonSyntaxError(`nested more than ${MAX_DEPTH} levels deep, which is the limit`, offset);
    }
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, offset) => {
        key = name;
        if (Object.hasOwn(open.at(-1) ?? top, name)) {
          throw new JsonSyntaxError(`duplicate key ${JSON.stringify(excerpt(name))}`, offset);
        }
      },
      onLiteralValue: (value: Json, offset, length) => {
        const written = text.slice(offset, offset + length);
        add(typeof value === 'number' && !printsBack(written) ? new ExactNumber(written) : value);
      },
      onError: (code, offset, length) => {
        const found = length > 0 ? excerpt(text.slice(offset, offset + length), 40) : 'the end of the text';
        const expected = EXPECTED[printParseErrorCode(code)];
        throw new JsonSyntaxError(`not valid JSON: expected ${expected}, found ${found}`, offset);
      },
    },
    { disallowComments: true },
  );
  return top[0] ?? null;
}

/** Finds where values are in a valid text: a property at its key, and a missing value at its parent. */
export function offsetFinder(text: string): (path: JsonPath) => number {
  const { parseTree, findNodeAtLocation } = jsonc();
  const root = parseTree(text);
  return (path) => {
    for (let length = path.length; root && length >= 0; length--) {
      const node = findNodeAtLocation(root, path.slice(0, length));
      if (node) return (node.parent?.type === 'property' ? node.parent : node).offset;
    }
    return 0;
  };
}
