import { isPath, type Op, type Place, type Purl, pairsOf, textsOf } from './sketch.js';
import { factsOf, isOpen, keepsCase, samplesOf } from './type-facts.js';

/** `either`: it is sound to accept the PURL and sound to reject it. */
type Standing = 'valid' | 'either' | 'undecided';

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

function standingOfText(op: Op, type: string, place: Place, text: string): Standing {
  if (samplesOf(type, place).includes(text)) return 'valid';
  if (isPath(place) && EMPTY_SEGMENT.test(text)) return 'undecided';
  if (place === 'name' && /^\/|\/$/.test(text)) return 'undecided';
  // The building guide divides a subpath at the platform's delimiter, which may be a backslash.
  if (place === 'subpath' && (DOT_SEGMENT.test(text) || (op !== 'parse' && text.includes('\\'))))
    return 'undecided';
  if (factsOf(type).avoid?.[place]?.test(text)) return 'undecided';
  if (!keepsCase(type, place) && text !== text.toLowerCase()) return 'undecided';
  // A PURL is a URL, and dot segments have a meaning in a URL's path.
  if ((place === 'namespace' || place === 'name') && DOT_SEGMENT.test(text)) return 'either';
  return isOpen(type) || place === 'qualifiers' || (place === 'name' && WORD.test(text)) ? 'valid' : 'either';
}

function hasSettledQualifiers(purl: Purl): boolean {
  const pairs = pairsOf(purl);
  // The official cases sort by key and the building guide by "key=value"; the two part at keys like "a" and "a-b".
  const sortsAlike = pairs.every(([key], index) => index === 0 || `${pairs[index - 1]?.[0]}=` < `${key}=`);
  return (
    sortsAlike &&
    pairs.every(([key, value]) => value === (STANDARD_QUALIFIERS.get(key) ?? value)) &&
    Object.entries(factsOf(purl.type).qualifiers ?? {}).every(
      ([key, value]) => purl.qualifiers[key] === value,
    )
  );
}

/** Whether the standard makes these components the answer to their own canonical spelling. */
export function standingOf(op: Op, purl: Purl): Standing {
  const { namespace } = factsOf(purl.type);
  if (!purl.name || namespace === (purl.namespace ? 'prohibited' : 'required')) return 'undecided';
  if (!hasSettledQualifiers(purl)) return 'undecided';
  const standings = textsOf(purl).map(([place, text]) => standingOfText(op, purl.type, place, text));
  if (standings.includes('undecided')) return 'undecided';
  return standings.includes('either') ? 'either' : 'valid';
}
