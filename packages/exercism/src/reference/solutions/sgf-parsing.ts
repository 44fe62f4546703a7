import { ExerciseError, type Solution } from '../solution.js';

type Node = { properties: Record<string, string[]>; children: Node[] };

/** A whole value in brackets, a key, or any other character. */
const TOKEN = /\[(?:\\.|[^\\\]])*\]|[A-Za-z]+|./gs;

const textOf = (value: string): string =>
  value
    .slice(1, -1)
    .replace(/\\\n|\\(.)/gs, '$1')
    .replace(/[^\S\n]/g, ' ');

function readProperties(tokens: string[]): Node['properties'] {
  const properties: Node['properties'] = {};
  while (/^[a-z]/i.test(tokens[0] ?? '')) {
    const key = tokens.shift() ?? '';
    if (key !== key.toUpperCase()) throw new ExerciseError('property must be in uppercase');
    const values: string[] = [];
    while (/^\[./s.test(tokens[0] ?? '')) values.push(textOf(tokens.shift() ?? ''));
    if (values.length === 0) throw new ExerciseError('properties without delimiter');
    properties[key] = values;
  }
  return properties;
}

function readNode(tokens: string[]): Node {
  if (tokens.shift() !== ';') throw new ExerciseError('tree with no nodes');
  const properties = readProperties(tokens);
  if (tokens[0] === ';') return { properties, children: [readNode(tokens)] };
  const children: Node[] = [];
  while (tokens[0] === '(') children.push(readTree(tokens));
  return { properties, children };
}

function readTree(tokens: string[]): Node {
  if (tokens.shift() !== '(') throw new ExerciseError('tree missing');
  const node = readNode(tokens);
  if (tokens.shift() !== ')') throw new ExerciseError('tree is not closed');
  return node;
}

/** The reference solution to sgf-parsing. */
export const solution = {
  parse: ({ encoded }: { encoded: string }) => readTree(encoded.match(TOKEN) ?? []),
} satisfies Solution;
