import { FLAWS } from './flaws.js';
import {
  FREE_KEY,
  PLACES,
  type Place,
  type Purl,
  pairsOf,
  type Sketch,
  type Twist,
  textAt,
  withQualifier,
  withText,
} from './sketch.js';
import { SPELLINGS } from './spellings.js';
import { ordinaryPieces } from './text-traits.js';
import { loweredEscapes } from './traits.js';
import { isOpen, plainPurl, plainText, samplesOf, typesThatLower } from './type-facts.js';
import { TYPE_RULES } from './type-rules.js';

const TWISTS = [...SPELLINGS, ...FLAWS, ...TYPE_RULES];

function* simplerTexts(text: string, type: string, place: Place): Iterable<string> {
  yield* ['', ...samplesOf(type, place)];
  const characters = [...text];
  for (const piece of ordinaryPieces(text)) yield* [piece, `a${piece}`, `${piece}a`, `a${piece}a`];
  for (let length = characters.length >> 1; length > 0; length >>= 1) {
    for (let start = 0; start < characters.length; start += length)
      yield characters.toSpliced(start, length).join('');
  }
  for (const character of new Set(characters)) {
    for (const piece of ['a', ...ordinaryPieces(character)]) yield text.replaceAll(character, () => piece);
  }
  yield* [`a${text}`, `${text}a`, `a${text}a`];
}

/** The same PURL under another type, whose plain text takes the place of the old type's. */
function retyped(purl: Purl, type: string): Purl {
  return PLACES.reduce((result, place) => {
    const text = textAt(purl, place);
    const isPlain = text !== '' && text === plainText(purl.type, place);
    return text ? withText(result, place, isPlain ? plainText(type, place) : text) : result;
  }, plainPurl(type));
}

/** The smallest PURLs of a type that a twist may fit. */
function smallestFor({ at, needs }: Twist, type: string): Purl[] {
  const purl = plainPurl(type);
  if (at === 'scheme' || at === 'type') return [purl];
  return [purl, ...(needs ? [needs] : samplesOf(type, at)).map((text) => withText(purl, at, text))];
}

function* simplerPurls(purl: Purl): Iterable<Purl> {
  yield* [
    retyped({ ...purl, namespace: '' }, 'generic'),
    retyped(purl, 'generic'),
    { ...purl, type: 'generic' },
  ];
  for (const place of loweredEscapes(purl)) {
    yield withText(plainPurl(typesThatLower(place)[0] ?? purl.type), place, textAt(purl, place));
  }
  if (isOpen(purl.type)) yield { ...purl, type: 'x' };
  for (const place of PLACES) yield withText(purl, place, '');
  for (const [key, value] of pairsOf(purl)) {
    const without = withQualifier(purl, key, '');
    const keys = [FREE_KEY, 'b', 'c'].filter((other) => !(other in without.qualifiers));
    yield without;
    for (const other of keys) yield withQualifier(without, other, value);
    if (key === FREE_KEY) continue;
    for (const text of simplerTexts(value, purl.type, 'qualifiers')) yield withQualifier(purl, key, text);
  }
  for (const place of PLACES) {
    const text = textAt(purl, place);
    if (text) for (const other of simplerTexts(text, purl.type, place)) yield withText(purl, place, other);
  }
}

/** Sketches near this one, the boldest steps first. Not all are decided, and not all are smaller. */
export function* simpler(sketch: Sketch): Iterable<Sketch> {
  const { purl, twists } = sketch;
  for (const twist of twists) {
    yield { ...sketch, twists: twists.filter((other) => other !== twist) };
    const kin = TWISTS.filter(
      (other) => other.at === twist.at && other.traits.every((trait) => twist.traits.includes(trait)),
    );
    for (const other of kin) {
      for (const type of new Set([other.types?.[0] ?? 'generic', purl.type])) {
        for (const small of smallestFor(other, type)) yield { ...sketch, purl: small, twists: [other] };
      }
    }
  }
  for (const other of simplerPurls(purl)) yield { ...sketch, purl: other };
}
