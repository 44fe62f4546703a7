import { posix } from 'node:path';
import { PRIMITIVES } from '../reference/primitives.js';
import { localName, type Node, namedTypes, nodesOf, standardFormOf, type Trees } from './tree.js';

/** Changes the trees in place. */
export type Edit = () => void;

const ESSENTIAL = /^(name|id|version|type|primitiveType|encodingType|href)$/;
const TYPE_ATTRIBUTES = ['type', 'primitiveType', 'encodingType'];
const PLAINEST_FIRST = ['uint8', 'uint16', 'uint32', 'int8', 'int16', 'int32', 'uint64', 'int64'];

/** Attributes that only describe, and so can most often go all at once. */
export const isDescriptive = (attribute: string): boolean =>
  /^(description|semanticType|semanticVersion|package|deprecated)$|^(?!xmlns:).+:/.test(attribute);

export function inlineIncludes(trees: Trees): void {
  for (const [file, root] of [...trees]) {
    for (const node of nodesOf(new Map([[file, root]]))) {
      node.children = node.children.map((child) => {
        if (localName(child) !== 'include') return child;
        const included = trees.get(posix.join(posix.dirname(file), unescape(child.attributes.href ?? '')));
        return structuredClone(included ?? child);
      });
    }
  }
}

function* attributeEdits(node: Node): Iterable<Edit> {
  const { attributes } = node;
  const set =
    (name: string, value: string | number): Edit =>
    () => {
      attributes[name] = String(value);
    };
  const drop =
    (...names: string[]): Edit =>
    () => {
      for (const name of names) delete attributes[name];
    };
  if (attributes.presence === 'constant') {
    yield () => {
      drop('presence', 'valueRef')();
      node.text = '';
    };
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (!ESSENTIAL.test(name)) yield drop(name);
    if (name === 'version') yield set(name, 0);
    if (/^(length|blockLength|offset|version|sinceVersion)$/.test(name)) {
      for (const smaller of [1, 2, 4, 8, Math.floor(Number(value) / 2), Number(value) - 1])
        if (smaller > 0 && smaller < Number(value)) yield set(name, smaller);
    }
    if (name === 'id' && Number(value) > 1 && /^message/.test(localName(node))) yield set(name, 1);
    if (!TYPE_ATTRIBUTES.includes(name) || localName(node) === 'data') continue;
    const rank = PLAINEST_FIRST.indexOf(value);
    for (const plainer of PLAINEST_FIRST.slice(0, rank < 0 ? undefined : rank)) yield set(name, plainer);
  }
}

/** The edits that take a feature away from one element. */
export function* editsOf(node: Node, trees: Trees): Iterable<Edit> {
  const { attributes } = node;
  const nodes = nodesOf(trees);
  const standard = standardFormOf(node);
  if (standard) {
    yield () => {
      node.children = standard.members;
    };
  } else if (/^(enum|set|composite)$/.test(localName(node))) {
    yield () => {
      Object.assign(node, {
        tag: 'type',
        children: [],
        attributes: { name: attributes.name ?? '', primitiveType: 'uint8' },
      });
    };
  }
  for (const [key, usual] of [
    ['headerType', 'messageHeader'],
    ['dimensionType', 'groupSizeEncoding'],
  ] as const) {
    const type = namedTypes(nodes).find((other) => other.attributes.name === attributes[key]);
    if (!type) continue;
    yield () => {
      for (const user of nodes)
        if (user.attributes[key] === type.attributes.name) delete user.attributes[key];
      type.attributes.name = usual;
    };
  }
  for (const key of ['type', 'encodingType']) {
    const type = namedTypes(nodes).find((other) => other.attributes.name === attributes[key]);
    if (!type) continue;
    const { primitiveType = '' } = type.attributes;
    if (localName(node) === 'ref')
      yield () =>
        Object.assign(node, structuredClone(type), {
          attributes: { ...type.attributes, name: attributes.name },
        });
    if (PRIMITIVES.has(primitiveType)) yield () => Object.assign(attributes, { [key]: primitiveType });
  }
  if (localName(node) === 'choice' && node.text.trim() !== '0')
    yield () => Object.assign(node, { text: '0' });
  // The members of a standard composite are simplified together, above.
  const isStandardMember = nodes.some((parent) => parent.children.includes(node) && standardFormOf(parent));
  if (!isStandardMember) yield* attributeEdits(node);
  else {
    for (const name of Object.keys(attributes))
      if (!ESSENTIAL.test(name) && name !== 'length') yield () => delete attributes[name];
  }
}
