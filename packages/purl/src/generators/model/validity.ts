import { isPath, type Op, type Purl, pairsOf, type TextComponent, textsOf } from './purl.js';
import { factsOf, hasOnlyGeneralRules, keepsCase, samplesOf } from './type-facts.js';

/**
 * - `valid`: an implementation must accept the PURL.
 * - `either`: it may accept or reject it.
 * - `undecided`: these components are not sure to be the right answer, so no case is made.
 */
type Validity = 'valid' | 'either' | 'undecided';

/** The keys of ECMA-427 annex B, each with a value of the form that it asks for. */
export const STANDARD_QUALIFIERS: ReadonlyMap<string, string> = new Map([
  ['checksum', `md5:${'5d'.repeat(16)},sha1:${'e0'.repeat(20)}`],
  ['download_url', 'https://example.com/a%20b.tgz?c=1&d=2#e'],
  ['file_name', 'A b+1.zip'],
  ['repository_url', 'https://example.com:8443/a'],
  ['vcs_url', 'git+https://example.com/a.git@c41d09e'],
]);

const EMPTY_SEGMENT = /^\/|\/\/|\/$/;
const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const WORD = /^[a-z]{2,}$/;

function validityOfText(op: Op, type: string, component: TextComponent, text: string): Validity {
  if (samplesOf(type, component).includes(text)) return 'valid';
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

function hasDecidedQualifiers(purl: Purl): boolean {
  const pairs = pairsOf(purl);
  // The official cases sort by key and the building guide by "key=value"; they disagree on keys like "a" and "a-b".
  const sortsAlike = pairs.every(([key], index) => index === 0 || `${pairs[index - 1]?.[0]}=` < `${key}=`);
  return (
    sortsAlike &&
    pairs.every(([key, value]) => value === (STANDARD_QUALIFIERS.get(key) ?? value)) &&
    Object.entries(factsOf(purl.type).qualifiers ?? {}).every(
      ([key, value]) => purl.qualifiers[key] === value,
    )
  );
}

/** What the standard requires of an implementation that is given this PURL in its canonical spelling. */
export function validityOf(op: Op, purl: Purl): Validity {
  const { namespace } = factsOf(purl.type);
  if (!purl.name) return 'undecided';
  if (namespace === 'prohibited' && purl.namespace) return 'undecided';
  if (namespace === 'required' && !purl.namespace) return 'undecided';
  if (!hasDecidedQualifiers(purl)) return 'undecided';
  const validities = textsOf(purl).map(([component, text]) => validityOfText(op, purl.type, component, text));
  if (validities.includes('undecided')) return 'undecided';
  return validities.includes('either') ? 'either' : 'valid';
}
