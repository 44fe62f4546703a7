import type { Member, Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { type Declared, plainScalar } from './declared.js';
import { element, when } from './xml.js';

/** The range is the one that the member's meaning gives it. The schema does not state it. */
type Layout = readonly (readonly [name: string, primitive: string, min?: number, max?: number])[];

/** Composites whose members have reserved names, to which a codec may give special treatment. */
const LAYOUTS: Record<string, Layout> = {
  'month-year': [
    ['year', 'uint16', 0, 9999],
    ['month', 'uint8', 1, 12],
    ['day', 'uint8', 1, 28],
    ['week', 'uint8', 1, 5],
  ],
  'zoned-time': [
    ['time', 'uint64'],
    ['unit', 'uint8', 9, 9],
    ['timezoneHour', 'int8', -12, 14],
    ['timezoneMinute', 'uint8', 0, 59],
  ],
  'extended-decimal': [
    ['mantissa', 'int64'],
    ['exponent', 'int8', -9, 3],
    ['isSettlement', 'uint8', 0, 1],
  ],
};

export function drawStandardComposite(choices: Choices, mayBeNull: boolean): Declared {
  const [trait, layout] = choices.oneOf('layout', Object.entries(LAYOUTS));
  const optional = mayBeNull && choices.chance('optional', 0.4);
  let size = 0;
  const members = layout.map(([name, primitive, min, max], index): Member<Scalar> => {
    const isOptional = index === 0 ? optional : name === 'day' || name === 'week';
    const member = {
      name,
      offset: size,
      type: { ...plainScalar(primitive), optional: isOptional, min, max },
    };
    size += member.type.size;
    return member;
  });
  const children = members.map(({ name, type }) =>
    element('type', { name, primitiveType: type.primitive.name, presence: when(type.optional, 'optional') }),
  );
  return {
    type: { kind: 'composite', size, optional, members },
    traits: ['composite', 'multi-byte', trait, ...traitIf(optional, 'optional')],
    xml: (own) => element('composite', own, children),
  };
}
