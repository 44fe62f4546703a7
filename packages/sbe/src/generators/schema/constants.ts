import type { Constant, Type, Value } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { drawIntegerOf } from '../message/numbers.js';
import { traitIf } from '../traits.js';
import { type Declared, literalTraits, plainScalar, primitiveTraits } from './declared.js';
import { drawEnum } from './enums.js';
import { NUMBERS } from './scalars.js';
import { element, typeName, when } from './xml.js';

const TEXTS = ['K', '7', 'XEUR', '007', 'S&P 500'];
const FLOATS = ['1.5', '0.1', '-255.678', '1e10'];

export const constantOf = (of: Type, value: Value): Constant => ({
  kind: 'constant',
  size: 0,
  optional: false,
  of,
  value,
});

function drawNumber(choices: Choices): Declared {
  const primitiveType = choices.oneOf('primitive', NUMBERS);
  const of = plainScalar(primitiveType);
  const integer = of.primitive.isFloat ? undefined : drawIntegerOf(choices, 'constant', of);
  const text = String(integer ?? choices.oneOf('constant', FLOATS));
  return {
    type: constantOf(of, text),
    traits: ['constant', ...primitiveTraits(of), ...literalTraits(integer)],
    xml: (own) => element('type', { ...own, primitiveType, presence: 'constant' }, text),
  };
}

/** A number or some text that takes no room. */
export function drawConstant(choices: Choices): Declared {
  const text = choices.maybe('constant text', 0.3, TEXTS);
  if (text === undefined) return drawNumber(choices);
  const isStated = text.length > 1 && !choices.chance('inferred length', 0.3);
  const spare = isStated && choices.chance('spare length', 0.4) ? 2 : 0;
  const length = when(isStated, text.length + spare);
  return {
    type: constantOf(plainScalar('char'), text),
    traits: [
      'constant',
      'char',
      ...traitIf(spare, 'short-constant'),
      ...traitIf(text.length > 1, 'char-array'),
    ],
    xml: (own) => element('type', { ...own, primitiveType: 'char', length, presence: 'constant' }, text),
  };
}

/** An enum, and the `valueRef` that names one of its values. */
export function drawValueRef(choices: Choices): Declared & { valueRef: string; primitiveType: string } {
  const declared = drawEnum(choices, false);
  const value = choices.oneOf('referred value', [...declared.type.codes.keys()]);
  return {
    ...declared,
    type: constantOf(declared.type, value),
    traits: [...declared.traits, 'constant', 'value-ref'],
    valueRef: `${typeName(choices.place)}.${value}`,
    primitiveType: declared.type.element.primitive.name,
  };
}

/** A constant `<type>` that takes its value from an enum, as the unit of a timestamp does. */
export function drawReferringType(choices: Choices): Declared {
  const source = choices.at(`${choices.place}e0`);
  const { type, traits, xml, needs = [], valueRef, primitiveType } = drawValueRef(source);
  return {
    type,
    traits,
    xml: (own) => element('type', { ...own, primitiveType, presence: 'constant', valueRef }),
    needs: [...needs, xml({ name: typeName(source.place) })],
  };
}
