import { InputError, type Place } from '@conformkit/core';
import type { Line } from './found.js';

type JsonToken =
  | { kind: '{' | '}' | '[' | ']' | ':' | ','; place: Place }
  | { kind: 'string' | 'literal'; text: string; place: Place };

const START = /[{}[\]:,"]|[^\s{}[\]:,"]+/g;
const LITERAL = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

export const notJson = (problem: string, place: Place): InputError =>
  new InputError(`not valid JSON: ${problem}`, place);

/** The index just after the string that opens at `start`. */
function endOfString(text: string, start: number, place: Place): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\') at++;
  }
  throw notJson('this string is not closed on its line', place);
}

function stringOf(source: string, place: Place): string {
  try {
    return JSON.parse(source);
  } catch {
    throw notJson('this string has a bad escape or a control character', place);
  }
}

/** The tokens of a JSON text, one at a time, each with its place. */
export function* jsonTokens(lines: Iterable<Line>, file: string): Iterable<JsonToken> {
  const start = new RegExp(START);
  for (const { text, line } of lines) {
    for (let match = start.exec(text); match; match = start.exec(text)) {
      const { 0: kind, index } = match;
      const place = { file, line, column: index + 1 };
      if (kind === '"') {
        start.lastIndex = endOfString(text, index, place);
        yield { kind: 'string', text: stringOf(text.slice(index, start.lastIndex), place), place };
      } else if (
        kind === '{' ||
        kind === '}' ||
        kind === '[' ||
        kind === ']' ||
        kind === ':' ||
        kind === ','
      ) {
        yield { kind, place };
      } else if (LITERAL.test(kind)) {
        yield { kind: 'literal', text: kind, place };
      } else {
        throw notJson(`unexpected ${JSON.stringify(kind.slice(0, 20))}`, place);
      }
    }
  }
}
