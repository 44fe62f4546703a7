import type { Enum, Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { drawInteger, limitsOf } from '../message/numbers.js';
import { traitIf } from '../traits.js';
import { type Declared, plainScalar, primitiveTraits } from './declared.js';
import { element, typeName, when } from './xml.js';

const CHARACTERS = [...'ABZabz0129!~?&<'].map((character) => character.charCodeAt(0));

/** Names for some distinct numbers, in no order. */
function drawNamed(choices: Choices, draw: (choices: Choices) => number): Map<string, number> {
  const names = new Map(choices.several('v', 6, 0.55).map((own) => [draw(own), own.place]));
  return new Map([...names].map(([number, name]) => [name, number]));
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
  const codes = drawNamed(choices, (own) => drawCode(own, scalar));
  const name = when(optional || choices.chance('named encoding', 0.25), typeName(choices.place, 'Code'));
  const values = [...codes].map(([value, code]) =>
    element('validValue', { name: value }, isChar ? String.fromCharCode(code) : String(code)),
  );
  return {
    type: { kind: 'enum', size: plain.size, optional, element: scalar, codes },
    traits: [
      'enum',
      ...primitiveTraits(plain),
      ...traitIf(name, 'named-encoding'),
      ...traitIf(optional, 'optional'),
      ...traitIf(nullValue !== undefined, 'custom-null'),
    ],
    xml: (own) => element('enum', { ...own, encodingType: name ?? primitiveType }, values),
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
  const bits = drawNamed(choices, (own) => own.maybe('edge bit', 0.5, edges) ?? own.upTo('bit', top));
  const name = when(choices.chance('named encoding', 0.25), typeName(choices.place, 'Bits'));
  const children = [...bits].map(([choice, bit]) => element('choice', { name: choice }, String(bit)));
  const isSparse = [...bits.values()].some((bit, index) => bit !== index);
  return {
    type: { kind: 'set', size: scalar.size, optional: false, element: scalar, bits },
    traits: [
      'set',
      ...primitiveTraits(scalar),
      ...traitIf(name, 'named-encoding'),
      ...traitIf(isSparse, 'sparse-set'),
    ],
    xml: (own) => element('set', { ...own, encodingType: name ?? primitiveType }, children),
    needs: name ? [element('type', { name, primitiveType })] : [],
  };
}
