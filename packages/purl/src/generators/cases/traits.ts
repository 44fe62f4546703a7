import {
  FREE_KEY,
  isPath,
  type Purl,
  TEXT_COMPONENTS,
  type TextComponent,
  textAt,
  textsOf,
  withQualifier,
  withText,
} from '../model/purl.js';
import { realValues } from '../model/real/index.js';
import { factsOf, minimalPurl, simplestText, TYPES, typesThatLower } from '../model/type-facts.js';
import type { CasePlan } from './plan.js';
import { traitsOfText } from './text-traits.js';

/** Names that may clash with a property of a language's or a library's own objects. */
export const RESERVED_NAMES = ['constructor', 'length', 'name', 'prototype', 'type', 'version'];

/** More segments or qualifiers than this are "many". */
const FEW = 8;

/** The traits of a component's text, the general ones first. */
export function traitsAt(component: TextComponent, text: string): string[] {
  const segments = isPath(component) ? text.split('/') : [text];
  const traits = [...new Set(segments.flatMap(traitsOfText))];
  // Every plain version has a digit, so it would never shrink away.
  const relevant = component === 'version' ? traits.filter((trait) => trait !== 'digit') : traits;
  if (segments.length > FEW) return ['several-segments', ...relevant, 'many-segments'];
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
    if (realValues(purl.type, key).length > 0) traits.push(`key:${key}`);
    if (key !== FREE_KEY) traits.push(...traitsOfIdentifier('key', key));
  }
  if (keys.length > 1) traits.push('several-qualifiers');
  if (keys.length > FEW) traits.push('many-qualifiers');
  const optional = TEXT_COMPONENTS.filter(
    (component) => textAt(purl, component) && !textAt(smallest, component),
  );
  if (optional.length > 1) traits.push('several-components');
  return traits;
}

/** Leaves out the text that a type's rule cannot be tried without. It never shrinks away. */
function withoutEssentials({ purl, mutations }: CasePlan): Purl {
  const smallest = minimalPurl(purl.type);
  const essential = TEXT_COMPONENTS.filter((component) => {
    const rules = mutations.filter(({ at, types }) => types && at === component);
    const needed = rules.map(({ onText }) => onText ?? simplestText(purl.type, component));
    const text = textAt(purl, component);
    return text === textAt(smallest, component) || (needed.includes(text) && !/\P{ASCII}/u.test(text));
  });
  const rest = essential.reduce((left, component) => withText(left, component, ''), purl);
  return Object.keys(smallest.qualifiers).reduce((left, key) => withQualifier(left, key, ''), rest);
}

/**
 * The features of a case that could trigger a bug. The component is not one of them, so a bug in shared code
 * is one finding, whichever component shows it.
 */
export function traitsOf(plan: CasePlan): string[] {
  const { purl, mutations } = plan;
  const hasRule = mutations.some(({ types }) => types);
  const content = traitsOfContent(hasRule ? withoutEssentials(plan) : purl);
  return [...new Set([...mutations.flatMap(({ traits }) => traits), ...traitsOfType(plan), ...content])];
}
