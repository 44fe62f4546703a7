import { InputError, type Place } from '@conformkit/core';
import { SaxesParser } from 'saxes';
import { Fields, isPurlField } from './fields.js';
import type { FoundPurl, Line } from './found.js';

interface Element {
  name: string;
  /** Where its content starts. */
  place: Required<Place>;
  text: string;
  fields: Fields;
}

/** White space around the value of an element is layout. */
function contentOf({ text, place }: Element): FoundPurl {
  const purl = text.trim();
  const before = text.slice(0, text.indexOf(purl)).split('\n');
  const indent = before.at(-1)?.length ?? 0;
  const column = indent + (before.length > 1 ? 1 : place.column);
  return { purl, place: { file: place.file, line: place.line + before.length - 1, column } };
}

/** The PURLs of a CycloneDX or SPDX document in XML. */
export function* xmlPurls(lines: Iterable<Line>, file: string): Iterable<FoundPurl> {
  const parser = new SaxesParser();
  const open: Element[] = [];
  const found: FoundPurl[] = [];
  let line = 1;
  const here = (): Required<Place> => ({ file, line, column: parser.columnIndex + 1 });
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element && isPurlField(element.name)) element.text += text;
  };
  parser.on('error', ({ message }) => {
    throw new InputError(`not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`, { file, line });
  });
  parser.on('opentag', ({ name, attributes }) => {
    const text = attributes['rdf:resource'] ?? attributes['rdf:about'] ?? '';
    open.push({ name: name.slice(name.indexOf(':') + 1), place: here(), text, fields: new Fields() });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    // RDF may give a reference's type as an element of its own.
    if (element?.name === 'ReferenceType') addText(element.text);
    if (element && isPurlField(element.name))
      found.push(...(open.at(-1)?.fields.add(element.name, contentOf(element)) ?? []));
  });
  for (const next of lines) {
    line = next.line;
    parser.write(`${next.text}\n`);
    yield* found.splice(0);
  }
  parser.close();
}
