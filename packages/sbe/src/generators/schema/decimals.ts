import type { Constant, Member, Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { constantOf } from './constants.js';
import { type Declared, drawGap, plainScalar } from './declared.js';
import { scalarOf } from './scalars.js';
import { element, when } from './xml.js';

const EXPONENTS = [0, -1, -2, -2, -4, -7, -8, -9, -9, -18, -20, 1, 3, 127, -127];

/** A decimal, with a constant exponent or one on the wire. */
export function drawDecimal(choices: Choices, mayBeNull: boolean): Declared {
  const optional = mayBeNull && choices.chance('optional', 0.45);
  const digits = scalarOf(choices, choices.oneOf('mantissa', ['int32', 'int64', 'int64']), optional);
  const onWire = choices.chance('wire exponent', 0.4);
  // The first member says whether a composite is null, so an optional mantissa stays first.
  const isSwapped = !optional && choices.chance('exponent first', 0.15);
  const gap = onWire ? drawGap(choices, 'exponent gap') : 0;
  const fixed = onWire ? 0 : choices.oneOf('exponent', EXPONENTS);
  const power = onWire ? plainScalar('int8') : constantOf(plainScalar('int8'), fixed);
  const second = (isSwapped ? power : digits.type).size + gap;
  const mantissa: Member<Scalar> = { name: 'mantissa', offset: isSwapped ? second : 0, type: digits.type };
  const exponent: Member<Scalar | Constant> = {
    name: 'exponent',
    offset: isSwapped ? 0 : second,
    type: power,
  };
  const placed = ({ name, offset }: Member) => ({ name, offset: when(gap > 0 && offset > 0, offset) });
  const presence = when(!onWire, 'constant');
  const children = [
    digits.xml(placed(mantissa)),
    element('type', { ...placed(exponent), primitiveType: 'int8', presence }, onWire ? '' : String(fixed)),
  ];
  return {
    type: {
      kind: 'composite',
      size: digits.type.size + power.size + gap,
      optional,
      members: isSwapped ? [exponent, mantissa] : [mantissa, exponent],
      decimal: { mantissa, exponent },
    },
    traits: [
      ...digits.traits,
      'composite',
      'decimal',
      ...traitIf(onWire, 'wire-exponent'),
      ...traitIf(fixed > 0, 'positive-exponent'),
      ...traitIf(isSwapped, 'exponent-first'),
      ...traitIf(gap, 'member-offset'),
    ],
    xml: (own) => element('composite', own, isSwapped ? children.toReversed() : children),
  };
}
