import type { CasePlan } from '../cases/plan.js';
import { ordinaryFragments } from '../cases/text-traits.js';
import { lowercasedWithEscapes } from '../cases/traits.js';
import { inputText } from '../model/input.js';
import {
  FREE_KEY,
  isPath,
  type Purl,
  pairsOf,
  TEXT_COMPONENTS,
  type TextComponent,
  textAt,
  withQualifier,
  withText,
} from '../model/purl.js';
import { realTexts, realValues } from '../model/real/index.js';
import {
  hasOnlyGeneralRules,
  minimalPurl,
  samplesOf,
  simplestText,
  TYPES,
  typesThatLower,
} from '../model/type-facts.js';
import { FLAWS } from '../mutations/flaws.js';
import type { Mutation } from '../mutations/mutation.js';
import { SPELLINGS } from '../mutations/spellings.js';
import { TYPE_RULES } from '../mutations/type-rules.js';

const MUTATIONS = [...SPELLINGS, ...FLAWS, ...TYPE_RULES];

/** A longer list is cut only at its ends, since trying every place would take too long. */
const SHORT = 48;

/** The list without some of its items, the biggest cuts first. */
function* shorter<T>(items: readonly T[]): Iterable<T[]> {
  for (let length = items.length >> 1; length > 0; length >>= 1) {
    if (items.length > SHORT) {
      yield items.slice(0, -length);
      if (length > items.length >> 3) yield items.slice(length);
    } else for (let start = 0; start < items.length; start += length) yield items.toSpliced(start, length);
  }
}

function* simplerTexts(text: string, type: string, component: TextComponent): Iterable<string> {
  yield* ['', ...samplesOf(type, component)];
  const characters = [...text];
  for (const fragment of ordinaryFragments(text))
    yield* [fragment, `a${fragment}`, `${fragment}a`, `a${fragment}a`];
  if (characters.length > SHORT)
    yield* ['a'.repeat(characters.length), 'a'.repeat(inputText('parse', component, text).length)];
  if (isPath(component)) for (const segments of shorter(text.split('/'))) yield segments.join('/');
  for (const rest of shorter(characters)) yield rest.join('');
  yield* realTexts(type, component);
  for (const character of new Set(characters)) {
    for (const fragment of ['a', ...ordinaryFragments(character)])
      yield text.replaceAll(character, () => fragment);
  }
  yield* [`a${text}`, `${text}a`, `a${text}a`];
}

/** Shorter forms of a type or a key, which still start with a letter. */
function shorterIdentifiers(identifier: string): string[] {
  return [...shorter([...identifier])].map((rest) => rest.join('')).filter((rest) => /^[a-z]/.test(rest));
}

/** The same PURL under another type. A component that had the old type's simplest text gets the new type's. */
function retyped(purl: Purl, type: string): Purl {
  let result = minimalPurl(type);
  for (const component of TEXT_COMPONENTS) {
    const text = textAt(purl, component);
    if (text === '') continue;
    const isSimplest = text === simplestText(purl.type, component);
    result = withText(result, component, isSimplest ? simplestText(type, component) : text);
  }
  return result;
}

/** The smallest PURLs of a type that a mutation may fit. */
function smallestFor({ at, onText }: Mutation, type: string): Purl[] {
  const purl = minimalPurl(type);
  if (at === 'scheme' || at === 'type') return [purl];
  return [purl, ...(onText ? [onText] : samplesOf(type, at)).map((text) => withText(purl, at, text))];
}

function* simplerPurls(purl: Purl): Iterable<Purl> {
  yield* [
    retyped({ ...purl, namespace: '' }, 'generic'),
    retyped(purl, 'generic'),
    { ...purl, type: 'generic' },
  ];
  for (const component of lowercasedWithEscapes(purl)) {
    yield withText(
      minimalPurl(typesThatLower(component)[0] ?? purl.type),
      component,
      textAt(purl, component),
    );
  }
  if (!TYPES.includes(purl.type)) {
    yield { ...purl, type: 'x' };
    for (const type of shorterIdentifiers(purl.type)) if (hasOnlyGeneralRules(type)) yield { ...purl, type };
  }
  for (const component of TEXT_COMPONENTS) yield withText(purl, component, '');
  const pairs = pairsOf(purl);
  yield { ...purl, qualifiers: minimalPurl(purl.type).qualifiers };
  for (const rest of shorter(pairs)) yield { ...purl, qualifiers: Object.fromEntries(rest) };
  if (pairs.length > 1) yield { ...purl, qualifiers: Object.fromEntries(pairs.map(([key]) => [key, 'b'])) };
  for (const [key, value] of pairs.length > SHORT ? [] : pairs) {
    const without = withQualifier(purl, key, '');
    const keys = [FREE_KEY, 'b', 'c'].filter((other) => !(other in without.qualifiers));
    yield without;
    for (const other of [...keys, ...shorterIdentifiers(key)]) yield withQualifier(without, other, value);
    if (key === FREE_KEY) continue;
    for (const text of realValues(purl.type, key)) yield withQualifier(purl, key, text);
    for (const text of simplerTexts(value, purl.type, 'qualifiers')) yield withQualifier(purl, key, text);
  }
  for (const component of TEXT_COMPONENTS) {
    const text = textAt(purl, component);
    if (text)
      for (const other of simplerTexts(text, purl.type, component)) yield withText(purl, component, other);
  }
}

/** Plans similar to this one, the biggest steps first. The caller drops those that are undecided or not smaller. */
export function* shrinkCandidates(plan: CasePlan): Iterable<CasePlan> {
  const { purl, mutations } = plan;
  for (const mutation of mutations) {
    yield { ...plan, mutations: mutations.filter((other) => other !== mutation) };
    const moreGeneral = MUTATIONS.filter(
      (other) => other.at === mutation.at && other.traits.every((trait) => mutation.traits.includes(trait)),
    );
    for (const other of moreGeneral) {
      for (const type of new Set([other.types?.[0] ?? 'generic', purl.type])) {
        for (const small of smallestFor(other, type)) yield { ...plan, purl: small, mutations: [other] };
      }
    }
  }
  for (const other of simplerPurls(purl)) yield { ...plan, purl: other };
}
