import { ASSUMED_LATIN_1, type Charset, charsetNamed } from '../../reference/charsets.js';
import type { Choices } from '../choices/choices.js';
import { sizeTraits, traitIf } from '../traits.js';
import { type Declared, plainScalar, primitiveTraits } from './declared.js';
import { NUMBERS } from './scalars.js';
import { element, when } from './xml.js';

const drawLength = (choices: Choices, most: number): number =>
  choices.maybe('long array', 0.08, [127, 128, 255, 256, 300]) ?? 2 + choices.upTo('array length', most - 2);

/** One character, or an array of them. */
export function drawCharacters(choices: Choices, mayBeNull: boolean): Declared {
  const size = choices.chance('array', 0.75) ? drawLength(choices, 20) : 1;
  const optional = mayBeNull && choices.chance('optional', size > 1 ? 0.3 : 0.45);
  const characterEncoding = choices.maybe(
    'encoding',
    0.45,
    size > 1 ? ['US-ASCII', 'ISO-8859-1', 'UTF-8'] : ['ISO-8859-1'],
  );
  const charset = characterEncoding ? (charsetNamed(characterEncoding) as Charset) : ASSUMED_LATIN_1;
  const nullValue = choices.maybe('null value', 0.6, optional && size === 1 ? ['?', 'N'] : []);
  const item = plainScalar('char');
  const attributes = {
    nullValue,
    length: when(size > 1, size),
    presence: when(optional, 'optional'),
    characterEncoding,
  };
  return {
    type: {
      kind: 'text',
      size,
      optional,
      element: { ...item, nullValue: nullValue?.charCodeAt(0) ?? item.nullValue },
      charset,
    },
    traits: [
      'char',
      ...traitIf(nullValue, 'custom-null'),
      ...traitIf(size > 1, 'char-array'),
      ...traitIf(optional, 'optional'),
      ...traitIf(characterEncoding, 'character-encoding'),
      ...sizeTraits('array', size),
    ],
    xml: (own) => element('type', { ...own, primitiveType: 'char', ...attributes }),
    primitiveName: when(size === 1 && !optional && !characterEncoding, 'char'),
  };
}

export function drawNumericArray(choices: Choices): Declared {
  const primitiveType = choices.oneOf('primitive', NUMBERS);
  const item = plainScalar(primitiveType);
  const length = drawLength(choices, 5);
  return {
    type: { kind: 'array', size: length * item.size, optional: false, element: item },
    traits: ['numeric-array', ...primitiveTraits(item), ...sizeTraits('array', length)],
    xml: (own) => element('type', { ...own, primitiveType, length }),
  };
}
