import type { Type } from '../types.js';
import { Scanner } from './scanner.js';

const SIMPLE = ['any', 'bool', 'int', 'bigint', 'float', 'string'] as const;

function readPresent(scanner: Scanner, named: (name: string) => Type): Type {
  if (scanner.take(/\(/)) {
    const parameters = scanner.list(')', () => read(scanner, named));
    scanner.expect(/=>/, '"=>"');
    return { kind: 'function', arity: parameters.length, parameters, result: read(scanner, named) };
  }
  const [, name = ''] = scanner.expect(/(\w+)/, 'a type');
  if (name !== 'list' && name !== 'map') {
    const kind = SIMPLE.find((simple) => simple === name);
    return kind ? { kind } : named(name);
  }
  scanner.expect(/</, '"<"');
  const item = read(scanner, named);
  scanner.expect(/>/, '">"');
  return { kind: name, item };
}

function read(scanner: Scanner, named: (name: string) => Type): Type {
  const type = readPresent(scanner, named);
  return scanner.take(/\?/) ? { ...type, nullable: true } : type;
}

/** Reads a type such as `list<int>?`. `named` gives the type of a conversion or an object. */
export function readType(text: string, named: (name: string) => Type): Type {
  const scanner = new Scanner(text);
  const type = read(scanner, named);
  return scanner.rest ? scanner.fail('the end of the type') : type;
}
