import { createHash } from 'node:crypto';
import type { Element } from '../reference/schema/xml.js';

const contentOf = ({ tag, attributes, text, children }: Element): unknown[] => [
  tag,
  [...attributes].map((pair) => pair.join('=')).sort(),
  children.length > 0 ? children.map(contentOf) : text,
];

/** The same for every copy of a schema, wherever it and its included files are. */
export function keyOf(root: Element): string {
  return createHash('sha256')
    .update(JSON.stringify(contentOf(root)))
    .digest('hex');
}
