import {
  FREE_KEY,
  isPath,
  type Purl,
  TEXT_COMPONENTS,
  type TextComponent,
  textAt,
  textsOf,
  withText,
} from '../model/purl.js';
import { factsOf, minimalPurl, samplesOf, TYPES, typesThatLower } from '../model/type-facts.js';
import { STANDARD_QUALIFIERS } from '../model/validity.js';
import type { CasePlan } from './plan.js';
import { traitsOfText } from './text-traits.js';

/** Names that may clash with a property of a language's or a library's own objects. */
export const RESERVED_NAMES = ['constructor', 'length', 'name', 'prototype', 'type', 'version'];

/** The traits of a component's text, the general ones first. */
export function traitsAt(component: TextComponent, text: string): string[] {
  const segments = isPath(component) ? text.split('/') : [text];
  const traits = segments.flatMap(traitsOfText);
  // Every plain version has a digit, so it would never shrink away.
  const relevant = component === 'version' ? traits.filter((trait) => trait !== 'digit') : traits;
  return segments.length > 1 ? ['several-segments', ...relevant] : relevant;
}

function traitsOfIdentifier(kind: 'type' | 'key', text: string): string[] {
  if (RESERVED_NAMES.includes(text)) return ['taken-name'];
  return traitsOfText(text).map((trait) => `${trait}-in-${kind}`);
}

/** The components that the type lowercases and that hold an escape, whose hex digits must stay as they are. */
export function lowercasedWithEscapes(purl: Purl): TextComponent[] {
  return (factsOf(purl.type).lower ?? []).filter((component) =>
    traitsAt(component, textAt(purl, component)).includes('escaped'),
  );
}

function traitsOfType({ purl, mutations }: CasePlan): string[] {
  const { type } = purl;
  if (type === 'generic') return [];
  if (!TYPES.includes(type)) return ['unregistered-type', ...traitsOfIdentifier('type', type)];
  const lowered = lowercasedWithEscapes(purl);
  const groups = [...lowered.map(typesThatLower), ...mutations.map(({ types = [] }) => types)];
  const representsGroup = groups.some((types) => types.length > 1 && types[0] === type);
  return [...(lowered.length > 0 ? ['lowercased'] : []), ...(representsGroup ? [] : [`type:${type}`])];
}

function traitsOfContent(purl: Purl): string[] {
  const keys = Object.keys(purl.qualifiers);
  const smallest = minimalPurl(purl.type);
  const traits = textsOf(purl).flatMap(([component, text]) => traitsAt(component, text));
  for (const key of keys) {
    if (STANDARD_QUALIFIERS.has(key)) traits.push(`key:${key}`);
    if (key !== FREE_KEY) traits.push(...traitsOfIdentifier('key', key));
  }
  if (keys.length > 1) traits.push('several-qualifiers');
  const optional = TEXT_COMPONENTS.filter(
    (component) => textAt(purl, component) && !textAt(smallest, component),
  );
  if (optional.length > 1) traits.push('several-components');
  return traits;
}

function withoutSamples(purl: Purl): Purl {
  const sampled = TEXT_COMPONENTS.filter((component) => {
    const text = textAt(purl, component);
    const index = samplesOf(purl.type, component).indexOf(text);
    return index === 0 || (index > 0 && !traitsAt(component, text).includes('escaped'));
  });
  return sampled.reduce((rest, component) => withText(rest, component, ''), {
    ...purl,
    qualifiers: {},
  } as Purl);
}

/**
 * The features of a case that could trigger a bug. The component is not one of them, so a bug in shared code
 * is one finding, whichever component shows it.
 */
export function traitsOf(plan: CasePlan): string[] {
  const { purl, mutations } = plan;
  // A type rule is tried on that type's sample texts. They never shrink away, so their traits are left out.
  const hasRule = mutations.some(({ types }) => types);
  const content = traitsOfContent(hasRule ? withoutSamples(purl) : purl);
  return [...new Set([...mutations.flatMap(({ traits }) => traits), ...traitsOfType(plan), ...content])];
}
