import type { Enum, Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { drawInteger, limitsOf } from '../message/numbers.js';
import { traitIf } from '../traits.js';
import { type Declared, plainScalar, primitiveTraits } from './declared.js';
import { drawNotes } from './notes.js';
import { element, typeName, when } from './xml.js';

const CHARACTERS = [...'ABZabz0129!~?&<'].map((character) => character.charCodeAt(0));

/** Names for some distinct numbers, in no order, and their elements. */
function drawNamed(
  choices: Choices,
  tag: string,
  draw: (choices: Choices) => number,
  spell: (number: number) => string = String,
) {
  // Different enums and sets often use the same names.
  const isShared = choices.chance('shared name', 0.3);
  const traits: string[] = [];
  const places = new Map(choices.several('v', 6, 0.55).map((own) => [draw(own), own]));
  const numbers = new Map<string, number>();
  const children = [...places].map(([number, own]) => {
    const name = isShared ? own.place.slice(-2) : own.place;
    const notes = drawNotes(own);
    numbers.set(name, number);
    traits.push(...notes.traits);
    return element(tag, { name, ...notes.attributes }, spell(number));
  });
  return { numbers, children, traits: [...traits, ...traitIf(isShared, 'shared-name')] };
}

function drawCode(choices: Choices, { primitive, nullValue }: Scalar): number {
  if (primitive.name === 'char') return choices.oneOf('code', CHARACTERS);
  return Number(drawInteger(choices, 'code', limitsOf(primitive), [BigInt(nullValue)]));
}

/** An enum, encoded as a primitive or as a named type. */
export function drawEnum(choices: Choices, mayBeNull: boolean): Declared & { type: Enum } {
  const primitiveType = choices.oneOf('enum primitive', ['uint8', 'char', 'uint16']);
  const plain = plainScalar(primitiveType);
  const isChar = primitiveType === 'char';
  const optional = mayBeNull && choices.chance('optional', 0.45);
  const usual = Number(plain.nullValue);
  const nullValue = choices.maybe(
    'null value',
    0.6,
    optional && !isChar ? [0, 0, 127, usual - 1, usual] : [],
  );
  const scalar = { ...plain, optional, nullValue: nullValue ?? usual };
  const spell = isChar ? String.fromCharCode : String;
  const {
    numbers: codes,
    children,
    traits,
  } = drawNamed(choices, 'validValue', (own) => drawCode(own, scalar), spell);
  const name = when(optional || choices.chance('named encoding', 0.25), typeName(choices.place, 'Code'));
  return {
    type: { kind: 'enum', size: plain.size, optional, element: scalar, codes },
    traits: [
      'enum',
      ...traits,
      ...primitiveTraits(plain),
      ...traitIf(name, 'named-encoding'),
      ...traitIf(optional, 'optional'),
      ...traitIf(nullValue !== undefined, 'custom-null'),
    ],
    xml: (own) => element('enum', { ...own, encodingType: name ?? primitiveType }, children),
    needs: name
      ? [element('type', { name, primitiveType, presence: when(optional, 'optional'), nullValue })]
      : [],
  };
}

export function drawSet(choices: Choices): Declared {
  const primitiveType = choices.oneOf('set primitive', ['uint8', 'uint16', 'uint32', 'uint64', 'uint64']);
  const scalar = plainScalar(primitiveType);
  const top = 8 * scalar.size - 1;
  const edges = [0, 7, 8, 15, 16, 31, 32, 53, top, top].filter((bit) => bit <= top);
  const {
    numbers: bits,
    children,
    traits,
  } = drawNamed(choices, 'choice', (own) => own.maybe('edge bit', 0.5, edges) ?? own.upTo('bit', top));
  const name = when(choices.chance('named encoding', 0.25), typeName(choices.place, 'Bits'));
  const isSparse = [...bits.values()].some((bit, index) => bit !== index);
  return {
    type: { kind: 'set', size: scalar.size, optional: false, element: scalar, bits },
    traits: [
      'set',
      ...traits,
      ...primitiveTraits(scalar),
      ...traitIf(name, 'named-encoding'),
      ...traitIf(isSparse, 'sparse-set'),
    ],
    xml: (own) => element('set', { ...own, encodingType: name ?? primitiveType }, children),
    needs: name ? [element('type', { name, primitiveType })] : [],
  };
}
