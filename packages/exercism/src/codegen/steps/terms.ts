import type { Json } from '@conformkit/core';
import type { Scanner } from './scanner.js';

/** The pieces of a name such as `on{$planet}`. */
export type Name = (string | Term)[];

export interface Argument {
  term: Term;
  label?: string;
  isKeyword?: boolean;
  isSpread?: boolean;
}

/** An expression as a step writes it. */
export type Term =
  | { kind: 'literal'; value: Json }
  | { kind: 'data'; key: string }
  | { kind: 'name'; name: Name }
  | { kind: 'list'; items: Argument[] }
  | { kind: 'call'; name: Name; args: Argument[]; isNew: boolean }
  | { kind: 'member'; of: Term; name: Name; args?: Argument[] }
  | { kind: 'conversion'; of: Term; name: string; args: Term[] }
  | { kind: 'operator'; operator: string; operands: Term[] }
  | { kind: 'function'; parameters: string[]; body: Term };

const WORD = /[A-Za-z_]\w*/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };
/** From the loosest to the tightest. */
const INFIXES = [/(or)\b/, /(and)\b/, /(==|!=|<=|<)/, /([+-])/, /([*/])/];
const NOT_LEVEL = 2;

export function readName(scanner: Scanner): Name {
  scanner.expect(/(?=[A-Za-z_{])/, 'a value or a name');
  const name: Name = [];
  for (let piece = scanner.takeAdjacent(/\w+|\{/); piece; piece = scanner.takeAdjacent(/\w+|\{/)) {
    name.push(piece[0] === '{' ? readTerm(scanner) : piece[0]);
    if (piece[0] === '{') scanner.expect(/\}/, '"}"');
  }
  return name;
}

function readArgument(scanner: Scanner): Argument {
  const [, label, sign] = scanner.take(/(\w+)\s*(:|=(?![=>]))/) ?? [];
  const isSpread = scanner.take(/\.\.\./) !== undefined;
  return { label, isKeyword: sign === '=', isSpread, term: readTerm(scanner) };
}

function readArguments(scanner: Scanner): Argument[] | undefined {
  return scanner.take(/\(/) && scanner.list(')', () => readArgument(scanner));
}

function readLiteral(scanner: Scanner): Term | undefined {
  const [, plain] = scanner.take(/(-?(?:0|[1-9]\d*)(?:\.\d+)?|(?:true|false|null)\b)/) ?? [];
  if (plain) return { kind: 'literal', value: JSON.parse(plain) };
  const [, , quoted] = scanner.take(/(['"])((?:(?!\1)[^\\]|\\.)*)\1/) ?? [];
  if (quoted === undefined) return undefined;
  return { kind: 'literal', value: quoted.replace(/\\([nt'"\\])/g, (_, sign) => ESCAPES[sign] ?? sign) };
}

function readPrimary(scanner: Scanner): Term {
  const literal = readLiteral(scanner);
  if (literal) return literal;
  const [, key] = scanner.take(/\$(\w+)/) ?? [];
  if (key) return { kind: 'data', key };
  if (scanner.take(/\[/)) return { kind: 'list', items: scanner.list(']', () => readArgument(scanner)) };
  const [, parameters] = scanner.take(/\(([\w\s,]*)\)\s*=>/) ?? [];
  if (parameters !== undefined)
    return { kind: 'function', parameters: parameters.match(/\w+/g) ?? [], body: readTerm(scanner) };
  if (scanner.take(/\(/)) {
    const inner = readTerm(scanner);
    scanner.expect(/\)/, '")"');
    return inner;
  }
  const isNew = scanner.take(/new\s/) !== undefined;
  const name = readName(scanner);
  const args = readArguments(scanner);
  if (args) return { kind: 'call', name, args, isNew };
  return isNew ? scanner.fail('"("') : { kind: 'name', name };
}

/** Reads `name` or `name(arguments)`, as they follow a `|`. */
export function readConversion(scanner: Scanner, of: Term): Term {
  const name = scanner.expect(WORD, 'the name of a conversion')[0].trim();
  const args = scanner.take(/\(/) ? scanner.list(')', () => readTerm(scanner)) : [];
  return { kind: 'conversion', of, name, args };
}

function readSuffixes(scanner: Scanner, of: Term): Term {
  if (scanner.take(/\./))
    return readSuffixes(scanner, {
      kind: 'member',
      of,
      name: readName(scanner),
      args: readArguments(scanner),
    });
  if (scanner.take(/\|/)) return readSuffixes(scanner, readConversion(scanner, of));
  if (!scanner.take(/\[/)) return of;
  const index = readTerm(scanner);
  scanner.expect(/\]/, '"]"');
  return readSuffixes(scanner, { kind: 'operator', operator: 'index', operands: [of, index] });
}

export function readTerm(scanner: Scanner, level = 0): Term {
  const infix = INFIXES[level];
  if (!infix) return readSuffixes(scanner, readPrimary(scanner));
  if (level === NOT_LEVEL && scanner.take(/not\b/))
    return { kind: 'operator', operator: 'not', operands: [readTerm(scanner, level)] };
  let term = readTerm(scanner, level + 1);
  for (let sign = scanner.take(infix); sign; sign = scanner.take(infix))
    term = { kind: 'operator', operator: sign[1] ?? '', operands: [term, readTerm(scanner, level + 1)] };
  return term;
}
