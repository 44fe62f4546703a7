import { isPath, type Op, type Pair, type Purl, pairsOf, type TextComponent, textsOf } from './purl.js';
import { realTexts, realValues, STANDARD_VALUES } from './real/index.js';
import { factsOf, hasOnlyGeneralRules, keepsCase, samplesOf } from './type-facts.js';

/**
 * - `valid`: an implementation must accept the PURL.
 * - `either`: it may accept or reject it.
 * - `undecided`: these components are not sure to be the right answer, so no case is made.
 */
type Validity = 'valid' | 'either' | 'undecided';

const EMPTY_SEGMENT = /^\/|\/\/|\/$/;
const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const WORD = /^[a-z]{2,}$/;

function validityOfText(op: Op, type: string, component: TextComponent, text: string): Validity {
  if (samplesOf(type, component).includes(text) || realTexts(type, component).includes(text)) return 'valid';
  if (isPath(component) && EMPTY_SEGMENT.test(text)) return 'undecided';
  if (component === 'name' && /^\/|\/$/.test(text)) return 'undecided';
  // The building guide divides a subpath at the platform's delimiter, which may be a backslash.
  if (component === 'subpath' && (DOT_SEGMENT.test(text) || (op !== 'parse' && text.includes('\\'))))
    return 'undecided';
  if (factsOf(type).avoid?.[component]?.test(text)) return 'undecided';
  if (!keepsCase(type, component) && text !== text.toLowerCase()) return 'undecided';
  // A PURL is a URL, and dot segments have a meaning in a URL's path.
  if ((component === 'namespace' || component === 'name') && DOT_SEGMENT.test(text)) return 'either';
  if (hasOnlyGeneralRules(type) || component === 'qualifiers') return 'valid';
  // A registered type's ecosystem may refuse anything but the samples and a plain name.
  return component === 'name' && WORD.test(text) ? 'valid' : 'either';
}

function validityOfQualifier(op: Op, { type, version }: Purl, [key, value]: Pair): Validity {
  if (key === 'vers' && version) return 'undecided';
  const known = realValues(type, key);
  if (known.length === 0) return validityOfText(op, type, 'qualifiers', value);
  const mayIgnore = factsOf(type).avoid?.qualifiers && STANDARD_VALUES.has(key);
  // A key with a meaning may have its value checked or normalised.
  return known.includes(value) && !mayIgnore ? 'valid' : 'undecided';
}

/** The official cases sort by key and the building guide by "key=value"; they disagree on keys like "a" and "a-b". */
function hasDecidedOrder(pairs: readonly Pair[]): boolean {
  return pairs.every(([key], index) => index === 0 || `${pairs[index - 1]?.[0]}=` < `${key}=`);
}

/** What the standard requires of an implementation that is given this PURL in its canonical spelling. */
export function validityOf(op: Op, purl: Purl): Validity {
  const { namespace, qualifiers: required = {} } = factsOf(purl.type);
  if (!purl.name) return 'undecided';
  if (namespace === 'prohibited' && purl.namespace) return 'undecided';
  if (namespace === 'required' && !purl.namespace) return 'undecided';
  if (!Object.keys(required).every((key) => key in purl.qualifiers)) return 'undecided';
  const pairs = pairsOf(purl);
  if (op !== 'parse' && !hasDecidedOrder(pairs)) return 'undecided';
  const validities = [
    ...textsOf({ ...purl, qualifiers: {} }).map(([component, text]) =>
      validityOfText(op, purl.type, component, text),
    ),
    ...pairs.map((pair) => validityOfQualifier(op, purl, pair)),
  ];
  if (validities.includes('undecided')) return 'undecided';
  return validities.includes('either') ? 'either' : 'valid';
}
