import { InputError, type Place } from '@conformkit/core';
import { Fields } from './fields.js';
import type { FoundPurl, Line } from './found.js';
import { jsonTokens, notJson } from './json-tokens.js';

interface Container {
  closer: '}' | ']';
  /** The key of the value that is being read. An array keeps the key that it stands under. */
  key: string;
  fields: Fields;
}

interface Scalar {
  text: string;
  place: Place;
  /** Absent at the top level. */
  parent: Container | undefined;
  depth: number;
}

/** The values of one or more JSON documents, except `null`. It keeps no tree, and duplicate keys all count. */
function* scalars(lines: Iterable<Line>, file: string): Iterable<Scalar> {
  const open: Container[] = [];
  let expected: 'a value' | 'a key' | 'a colon' | 'a comma' = 'a value';
  let mayClose = false;
  let place: Place = { file };
  for (const token of jsonTokens(lines, file)) {
    place = token.place;
    const parent = open.at(-1);
    if (!parent) expected = 'a value';
    if (token.kind === parent?.closer && mayClose) {
      open.pop();
      expected = 'a comma';
    } else if (expected === 'a comma' && token.kind === ',') {
      expected = parent?.closer === '}' ? 'a key' : 'a value';
    } else if (expected === 'a key' && token.kind === 'string' && parent) {
      parent.key = token.text;
      expected = 'a colon';
    } else if (expected === 'a colon' && token.kind === ':') {
      expected = 'a value';
    } else if (expected === 'a value' && token.kind === '{') {
      open.push({ closer: '}', key: '', fields: new Fields() });
      expected = 'a key';
    } else if (expected === 'a value' && token.kind === '[') {
      open.push({ closer: ']', key: parent?.key ?? '', fields: new Fields() });
    } else if (expected === 'a value' && 'text' in token) {
      if (token.kind === 'string' || token.text !== 'null')
        yield { text: token.text, place, parent, depth: open.length };
      expected = 'a comma';
    } else {
      throw notJson(`expected ${expected}`, place);
    }
    mayClose = expected === 'a comma' || token.kind === '{' || token.kind === '[';
  }
  if (open.length > 0) throw notJson('the file ends too soon', place);
}

/** The document that an in-toto attestation holds as a string, if this is one. */
function wrappedDocument({ text, parent }: Scalar): string | undefined {
  if (parent?.key === 'predicate' || parent?.key === 'Data') return text;
  if (parent?.key !== 'payload') return undefined;
  const decoded = Buffer.from(text, 'base64').toString();
  return /^\s*\{\s*"/.test(decoded) ? decoded : undefined;
}

/** The PURLs of a JSON SBOM or array. Those of a wrapped document get the place of the string that holds it. */
export function* jsonPurls(
  lines: Iterable<Line>,
  file: string,
  readWrapped: (text: string) => Iterable<FoundPurl>,
): Iterable<FoundPurl> {
  for (const scalar of scalars(lines, file)) {
    const { text, place, parent, depth } = scalar;
    if (!parent) continue;
    if (parent.closer === ']' && (depth === 1 || parent.key === 'purls')) yield { purl: text, place };
    else yield* parent.fields.add(parent.key, { purl: text, place });
    const wrapped = wrappedDocument(scalar);
    if (wrapped === undefined) continue;
    try {
      for (const { purl } of readWrapped(wrapped)) yield { purl, place };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`in the attested document: ${error.problem}`, place);
    }
  }
}
