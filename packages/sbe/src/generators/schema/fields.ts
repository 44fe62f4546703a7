import { ASSUMED_UTF_8, type Charset, charsetNamed } from '../../reference/charsets.js';
import type { Data, Type } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { BINARY } from '../message/texts.js';
import { traitIf } from '../traits.js';
import { drawValueRef } from './constants.js';
import { drawLength } from './counters.js';
import type { Declared } from './declared.js';
import { drawType } from './types.js';
import { type Attributes, element, typeName, when } from './xml.js';

/** What a field, a group or var-data adds to a schema. */
export interface Part {
  name: string;
  /** Those of its element, besides its name, id, version and place in the block. */
  attributes: Attributes;
  /** The elements of the types that it needs. */
  types: string[];
  traits: string[];
}

/** The types that any field may use, by their place. */
export type SharedTypes = ReadonlyMap<string, Declared>;

export const SHARED_PLACES = ['t0', 't1'];

export const elementsOf = ({ xml, needs = [] }: Declared, place: string): string[] => [
  ...needs,
  xml({ name: typeName(place) }),
];

/** Whether the standard says what the null of this type is when only a field makes it optional. */
function takesPresence({ type, traits }: Declared): boolean {
  if (type.optional) return true;
  // A field may not contradict a presence that its type states.
  if (traits.includes('explicit-default')) return false;
  return type.kind === 'scalar' || type.kind === 'enum' || (type.kind === 'text' && type.size === 1);
}

export function drawField(choices: Choices, shared: SharedTypes): Part & { type: Type } {
  const name = choices.place;
  if (choices.chance('value ref', 0.04)) {
    const { valueRef, ...declared } = drawValueRef(choices);
    const attributes = { type: typeName(name), presence: 'constant', valueRef };
    return {
      name,
      attributes,
      type: declared.type,
      types: elementsOf(declared, name),
      traits: declared.traits,
    };
  }
  const wanted = choices.maybe('shared type', 0.35, SHARED_PLACES) ?? name;
  const place = shared.has(wanted) ? wanted : name;
  const declared = shared.get(place) ?? drawType(choices);
  const primitiveName =
    declared.primitiveName && when(choices.chance('primitive name', 0.4), declared.primitiveName);
  const isOptional = takesPresence(declared) && choices.chance('field presence', 0.25);
  return {
    name,
    type: isOptional ? { ...declared.type, optional: true } : declared.type,
    attributes: { type: primitiveName ?? typeName(place), presence: when(isOptional, 'optional') },
    types: primitiveName ? [] : elementsOf(declared, place),
    traits: [
      ...declared.traits,
      ...traitIf(primitiveName, 'primitive-field'),
      ...(isOptional ? ['optional', 'field-presence'] : []),
    ],
  };
}

const ENCODINGS = ['UTF-8', 'UTF-8', 'UTF-8', 'UTF-8', 'US-ASCII', 'ISO-8859-1', 'UTF-16LE', 'UTF-16BE'];

export function drawData(choices: Choices): Part & Pick<Data, 'prefix' | 'charset'> {
  const name = choices.place;
  const { counters, children, traits } = drawLength(choices);
  const characterEncoding = choices.maybe('encoding', 0.65, ENCODINGS);
  let charset = characterEncoding ? (charsetNamed(characterEncoding) as Charset) : ASSUMED_UTF_8;
  const isChar = choices.chance('char data', 0.25);
  if (!characterEncoding && !isChar && choices.chance('binary', 0.8)) charset = BINARY;
  const primitiveType = isChar ? 'char' : 'uint8';
  const varData = element('type', { name: 'varData', primitiveType, length: 0, characterEncoding });
  return {
    name,
    prefix: counters,
    charset,
    attributes: { type: typeName(name) },
    types: [element('composite', { name: typeName(name) }, [...children, varData])],
    traits: [
      'var-data',
      ...traits,
      ...traitIf(isChar, 'char-data'),
      ...traitIf(characterEncoding, 'character-encoding'),
      ...traitIf(charset.unit === 2, 'utf-16'),
    ],
  };
}
