import {
  FREE_KEY,
  isPath,
  PLACES,
  type Place,
  type Purl,
  type Sketch,
  textAt,
  textsOf,
  withText,
} from './sketch.js';
import { STANDARD_QUALIFIERS } from './standing.js';
import { traitsOfText } from './text-traits.js';
import { factsOf, plainPurl, samplesOf, TYPES, typesThatLower } from './type-facts.js';

/** Names that a language or a library may have taken for its own. */
export const TAKEN_NAMES = ['constructor', 'length', 'name', 'prototype', 'type', 'version'];

/** The traits of the text at a place, the general ones first. */
export function traitsAt(place: Place, text: string): string[] {
  const segments = isPath(place) ? text.split('/') : [text];
  const traits = segments.flatMap(traitsOfText);
  // Every plain version has a digit, so it would never shrink away.
  const telling = place === 'version' ? traits.filter((trait) => trait !== 'digit') : traits;
  return segments.length > 1 ? ['several-segments', ...telling] : telling;
}

function traitsOfIdentifier(kind: 'type' | 'key', text: string): string[] {
  if (TAKEN_NAMES.includes(text)) return ['taken-name'];
  return traitsOfText(text).map((trait) => `${trait}-in-${kind}`);
}

/** The components that the type lowercases and that hold an escape, whose hex digits must stay as they are. */
export function loweredEscapes(purl: Purl): Place[] {
  return (factsOf(purl.type).lower ?? []).filter((place) =>
    traitsAt(place, textAt(purl, place)).includes('escaped'),
  );
}

function traitsOfType({ purl, twists }: Sketch): string[] {
  const { type } = purl;
  if (type === 'generic') return [];
  if (!TYPES.includes(type)) return ['unregistered-type', ...traitsOfIdentifier('type', type)];
  const lowered = loweredEscapes(purl);
  const groups = [...lowered.map(typesThatLower), ...twists.map(({ types = [] }) => types)];
  const standsForOthers = groups.some((types) => types.length > 1 && types[0] === type);
  return [...(lowered.length > 0 ? ['lowercased'] : []), ...(standsForOthers ? [] : [`type:${type}`])];
}

function traitsOfContent(purl: Purl): string[] {
  const keys = Object.keys(purl.qualifiers);
  const smallest = plainPurl(purl.type);
  const traits = textsOf(purl).flatMap(([place, text]) => traitsAt(place, text));
  for (const key of keys) {
    if (STANDARD_QUALIFIERS.has(key)) traits.push(`key:${key}`);
    if (key !== FREE_KEY) traits.push(...traitsOfIdentifier('key', key));
  }
  if (keys.length > 1) traits.push('several-qualifiers');
  const optional = PLACES.filter((place) => textAt(purl, place) && !textAt(smallest, place));
  if (optional.length > 1) traits.push('several-components');
  return traits;
}

function withoutSamples(purl: Purl): Purl {
  const sampled = PLACES.filter((place) => {
    const text = textAt(purl, place);
    const index = samplesOf(purl.type, place).indexOf(text);
    return index === 0 || (index > 0 && !traitsAt(place, text).includes('escaped'));
  });
  return sampled.reduce((rest, place) => withText(rest, place, ''), { ...purl, qualifiers: {} } as Purl);
}

/**
 * What could trip an implementation. The component is no trait, so a fault in shared code is one finding
 * wherever it shows.
 */
export function traitsOf(sketch: Sketch): string[] {
  const { purl, twists } = sketch;
  // The dull samples that a type's rule is tried on come with the type, and never shrink away.
  const hasRule = twists.some(({ types }) => types);
  const content = traitsOfContent(hasRule ? withoutSamples(purl) : purl);
  return [...new Set([...twists.flatMap(({ traits }) => traits), ...traitsOfType(sketch), ...content])];
}
