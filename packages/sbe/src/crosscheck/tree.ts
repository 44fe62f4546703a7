import type { Sample } from '@conformkit/core';
import { SaxesParser } from 'saxes';

/** An XML element as it was written. Unlike the reference's, it keeps prefixes, foreign attributes and includes. */
export interface Node {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  children: Node[];
}

/** The root of each file that is well-formed XML, by the file's name. */
export type Trees = Map<string, Node>;

const MAX_DEPTH = 200;

export const localName = ({ tag }: Node): string => tag.slice(tag.indexOf(':') + 1);

function parse(xml: string): Node | undefined {
  const top: Node = { tag: '', attributes: {}, text: '', children: [] };
  const open = [top];
  let isWellFormed = true;
  const parser = new SaxesParser();
  parser.on('error', () => {
    isWellFormed = false;
  });
  parser.on('opentag', ({ name, attributes }) => {
    const node = { tag: name, attributes: { ...(attributes as Node['attributes']) }, text: '', children: [] };
    open.at(-1)?.children.push(node);
    if (open.push(node) > MAX_DEPTH) isWellFormed = false;
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      (open.at(-1) ?? top).text += text;
    });
  }
  parser.write(xml).close();
  return isWellFormed ? top.children[0] : undefined;
}

export function treesOf({ files = {} }: Sample): Trees {
  const trees: Trees = new Map();
  for (const [name, text] of Object.entries(files)) {
    const root = parse(text);
    if (root) trees.set(name, root);
  }
  return trees;
}

const escaped = (text: string): string => text.replace(/[&<>"\t\r\n]/g, (it) => `&#${it.charCodeAt(0)};`);

function print({ tag, attributes, text, children }: Node, indent: string): string {
  const start = [
    tag,
    ...Object.entries(attributes).map(([name, value]) => `${name}="${escaped(value)}"`),
  ].join(' ');
  if (children.length > 0)
    return `${indent}<${start}>\n${children.map((child) => print(child, `${indent}  `)).join('')}${indent}</${tag}>\n`;
  if (/^\s*\n\s*$|^$/.test(text)) return `${indent}<${start}/>\n`;
  return `${indent}<${start}>${escaped(text)}</${tag}>\n`;
}

export function withTrees(sample: Sample, trees: Trees): Sample {
  const printed = [...trees].map(([name, root]) => [name, print(root, '')]);
  return { ...sample, files: { ...sample.files, ...Object.fromEntries(printed) } };
}

export const descendants = (node: Node): Node[] => [node, ...node.children.flatMap(descendants)];

/** All elements, in the order of the files. */
export const nodesOf = (trees: Trees): Node[] => [...trees.values()].flatMap(descendants);

/** The types that can be referred to by name. */
export const namedTypes = (nodes: readonly Node[]): Node[] =>
  nodes
    .filter((node) => localName(node) === 'types')
    .flatMap(({ children }) => children.filter(({ attributes }) => 'name' in attributes));

export function remove(trees: Trees, unwanted: ReadonlySet<Node>): void {
  for (const node of nodesOf(trees)) node.children = node.children.filter((child) => !unwanted.has(child));
}

/** The names of the types that an element itself refers to. */
export function referencesOf(node: Node): string[] {
  const { type, encodingType, valueRef, dimensionType, headerType } = node.attributes;
  const names = [type, encodingType, valueRef?.replace(/\.[^.]*$/, '')];
  if (localName(node) === 'group') names.push(dimensionType ?? 'groupSizeEncoding');
  if (localName(node) === 'messageSchema') names.push(headerType ?? 'messageHeader');
  return names.flatMap((name) => name?.trim() ?? []);
}

/** The named types that no message needs. */
export function unusedTypes(trees: Trees): Node[] {
  const nodes = nodesOf(trees);
  const types = namedTypes(nodes);
  const inTypes = new Set(types.flatMap(descendants));
  const used = new Set(nodes.filter((node) => !inTypes.has(node)).flatMap(referencesOf));
  for (const name of used) {
    const parts = types.filter(({ attributes }) => attributes.name === name).flatMap(descendants);
    for (const other of parts.flatMap(referencesOf)) used.add(other);
  }
  return types.filter(({ attributes }) => !used.has(attributes.name ?? ''));
}

/** The members of the plainest header, dimensions and var-data, with their primitive types. */
const STANDARD_COMPOSITES = {
  header: { blockLength: 'uint16', templateId: 'uint16', schemaId: 'uint16', version: 'uint16' },
  dimensions: { blockLength: 'uint16', numInGroup: 'uint16' },
  'var-data-encoding': { length: 'uint16', varData: 'uint8' },
};

/** If a composite is a header, dimensions or var-data: which, and its plainest members. */
export function standardFormOf(node: Node): { role: string; members: Node[] } | undefined {
  if (localName(node) !== 'composite') return undefined;
  const found = Object.entries(STANDARD_COMPOSITES).find(([, members]) =>
    Object.keys(members).every((name) => node.children.some(({ attributes }) => attributes.name === name)),
  );
  if (!found) return undefined;
  const members = Object.entries(found[1]).map(([name, primitiveType]): Node => {
    const attributes = { name, primitiveType, ...(name === 'varData' && { length: '0' }) };
    return { tag: 'type', attributes, text: '', children: [] };
  });
  return { role: found[0], members };
}
