import { ordinaryFragments } from '../generators/cases/text-traits.js';
import { inputText } from '../generators/model/input.js';
import type { Op } from '../generators/model/purl.js';
import { masked } from './anonymise.js';
import { charactersOf, decoded, type Parts, type Slot, slotsOf, withKey } from './parts.js';
import { rulesOf } from './type-traits.js';

/** The list without each half, then without each quarter, and so on. */
function* shorter<T>(items: readonly T[]): Iterable<T[]> {
  for (let size = Math.ceil(items.length / 2); size > 0; size >>= 1)
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
}

function* simplerTexts(op: Op, { component, text }: Pick<Slot, 'component' | 'text'>): Iterable<string> {
  const plain = component === 'version' ? '1' : 'a';
  const written = (meaning: string): string => inputText(op, component, meaning);
  yield plain;
  yield written(decoded(op, text) ?? text);
  const characters = charactersOf(op, text);
  for (const fewer of shorter(characters)) yield fewer.join('');
  yield masked(op, text);
  for (const [index, character] of characters.entries()) {
    if (character === plain) continue;
    const meaning = decoded(op, character);
    const ordinary = ordinaryFragments(meaning ?? '');
    // An ordinary character shows whether a whole class is at fault, or only this member of it.
    const others = [plain, 'a', 'b', ...ordinary.map(written), ...ordinary];
    if (op !== 'build') others.push(written(meaning ?? ''), character.toUpperCase(), '%61', '%5e', '%FF');
    for (const other of others) yield characters.with(index, other).join('');
  }
  // White space at an end and a lone dot are special cases, which a letter beside them takes away.
  yield* [`a${text}`, `${text}a`, `a${text}a`];
}

function* fewerParts(parts: Parts): Iterable<Parts> {
  for (const component of ['subpath', 'qualifiers', 'version', 'namespace'] as const)
    yield { ...parts, [component]: undefined };
  for (const qualifiers of shorter(parts.qualifiers ?? [])) yield { ...parts, qualifiers };
  for (const nulls of [[], ...shorter(parts.nulls)]) yield { ...parts, nulls };
}

function* simplerTypes(parts: Parts): Iterable<Parts> {
  yield { ...parts, type: 'generic' };
  yield { ...parts, type: 'generic', namespace: undefined };
  yield { ...parts, type: parts.type.toLowerCase() };
  yield { ...parts, type: 'GENERIC' };
  for (const { firstType: type } of rulesOf(parts)) {
    if (type === undefined) continue;
    for (const namespace of [parts.namespace, 'a', undefined]) yield { ...parts, type, namespace };
  }
}

function* simplerQualifiers(parts: Parts): Iterable<Parts> {
  const { qualifiers = [] } = parts;
  yield {
    ...parts,
    qualifiers: qualifiers.toSorted(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)),
  };
  yield { ...parts, qualifiers: [['a', 'a']] };
  yield { ...parts, qualifiers: qualifiers.map(([key]) => [key, 'a']) };
  for (const [index, [key]] of qualifiers.entries()) {
    for (const value of ['a', '']) yield { ...parts, qualifiers: qualifiers.with(index, [key, value]) };
    for (const other of ['a', 'b', 'c', key.toLowerCase(), ...simplerIdentifiers(key)])
      yield withKey(parts, key, other);
  }
}

function* simplerIdentifiers(text: string): Iterable<string> {
  // They are never decoded, just as the texts given to `build`.
  yield* simplerTexts('build', { component: 'name', text });
}

/** Inputs that may be simpler, the boldest first. */
export function* simplifications(parts: Parts): Iterable<Parts> {
  yield* simplerTypes(parts);
  yield* fewerParts(parts);
  const { scheme } = parts;
  for (const other of ['pkg:', scheme.toLowerCase(), scheme.replace('/', ''), 'a:'])
    yield { ...parts, scheme: other };
  yield { ...parts, name: 'a' };
  yield { ...parts, namespace: 'a' };
  for (const slot of slotsOf(parts)) for (const text of simplerTexts(parts.op, slot)) yield slot.with(text);
  yield* simplerQualifiers(parts);
  for (const type of simplerIdentifiers(parts.type)) yield { ...parts, type };
}
