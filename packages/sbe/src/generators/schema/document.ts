import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { CURRENT_VERSION } from './notes.js';
import { type Attributes, element, when } from './xml.js';

const NAMESPACE = 'http://fixprotocol.io/2016/sbe';

/** How a schema is written down. None of it changes a message. */
export interface Document {
  messageTag: string;
  traits: string[];
  files(attributes: Attributes, types: string[], messages: string[]): Record<string, string>;
}

export function drawDocument(choices: Choices): Document {
  const prefix = choices.maybe('prefix', 0.1, ['ns2']) ?? 'sbe';
  const isReversed = choices.chance('types reversed', 0.25);
  const split = choices.maybe('types split', 0.15, ['two-type-lists', 'include']);
  const hasComments = choices.chance('comments', 0.1);
  const comments = hasComments ? ['<!-- <type name="Unused" primitiveType="uint8"/> -->'] : [];
  const declaration = choices.chance('declaration', 0.3) ? '<?xml version="1.0" encoding="UTF-8"?>\n' : '';
  return {
    messageTag: `${prefix}:message`,
    traits: [
      ...traitIf(prefix !== 'sbe', 'other-prefix'),
      ...traitIf(isReversed, 'forward-reference'),
      ...traitIf(split, String(split)),
      ...traitIf(declaration, 'xml-declaration'),
      ...traitIf(hasComments, 'comment'),
    ],
    files(attributes, types, messages) {
      const files: Record<string, string> = {};
      const dated = (xml: string): string => xml.replaceAll(CURRENT_VERSION, String(attributes.version));
      const listed = isReversed ? types.toReversed() : [...types];
      const lists =
        split && listed.length > 1 ? [element('types', {}, listed.splice(0, listed.length >> 1))] : [];
      if (split === 'include' && lists[0]) {
        files['types.xml'] = `${dated(lists[0])}\n`;
        lists[0] = element('xi:include', { href: 'types.xml' });
      }
      const namespaces = {
        [`xmlns:${prefix}`]: NAMESPACE,
        'xmlns:xi': when(split === 'include', 'http://www.w3.org/2001/XInclude'),
      };
      const children = [...lists, element('types', {}, [...comments, ...listed]), ...comments, ...messages];
      const root = element(
        `${prefix}:messageSchema`,
        { ...namespaces, package: 'generated', ...attributes },
        children,
      );
      return { 'schema.xml': `${declaration}${dated(root)}\n`, ...files };
    },
  };
}
