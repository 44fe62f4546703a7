import type { Member } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { drawCharacters, drawNumericArray } from './arrays.js';
import { drawConstant, drawReferringType } from './constants.js';
import { drawDecimal } from './decimals.js';
import { type Declared, type DrawType, drawGap } from './declared.js';
import { drawEnum, drawSet } from './enums.js';
import { drawScalar } from './scalars.js';
import { drawStandardComposite } from './standard-composites.js';
import { element, typeName, when } from './xml.js';

const MAX_DEPTH = 3;

const SIMPLE: DrawType[] = [
  ...[
    drawScalar,
    drawScalar,
    drawScalar,
    drawScalar,
    drawScalar,
    drawCharacters,
    drawCharacters,
    drawCharacters,
  ],
  ...[
    drawNumericArray,
    drawStandardComposite,
    drawEnum,
    drawEnum,
    drawSet,
    drawSet,
    drawDecimal,
    drawDecimal,
    drawConstant,
    drawConstant,
  ],
];

function drawComposite(choices: Choices, mayBeNull: boolean, depth: number): Declared {
  const members: Member[] = [];
  const [children, needs, traits]: [string[], string[], string[]] = [[], [], ['composite']];
  let size = 0;
  function add(own: Choices, member: Declared): void {
    const { type } = member;
    const gap = type.size > 0 ? drawGap(own) : 0;
    // Members of different composites often share a name. An inline enum, set or composite names a type, so it cannot.
    const isPlain = type.kind === 'scalar' || type.kind === 'text';
    const isShared = isPlain && own.chance('shared name', 0.3);
    const name = isShared ? own.place.slice(-2) : own.place;
    const placed = { name, offset: when(gap, size + gap) };
    const isRef = own.chance('ref', 0.3);
    if (isRef) needs.push(member.xml({ name: typeName(own.place) }));
    children.push(isRef ? element('ref', { ...placed, type: typeName(own.place) }) : member.xml(placed));
    needs.push(...(member.needs ?? []));
    traits.push(...member.traits, ...traitIf(isRef, 'ref'), ...traitIf(gap, 'member-offset'));
    traits.push(...traitIf(type.kind === 'composite', 'nested-composite'));
    traits.push(...traitIf(isShared, 'shared-name'));
    members.push({ name, offset: size + gap, type });
    size += gap + type.size;
  }
  for (const own of choices.some('p', 4, 0.6)) {
    // The first member says whether the composite is null, and the standard is clear on that only for one number.
    if (members.length === 0 && own.chance('null marker', 0.3)) add(own, drawScalar(own, mayBeNull));
    else if (own.chance('referring type', 0.06)) add(own, drawReferringType(own));
    else add(own, drawType(own, size > 0, depth + 1));
  }
  const filler = choices.at(`${choices.place}p9`);
  if (size === 0) add(filler, drawScalar(filler, false));
  return {
    type: { kind: 'composite', size, optional: members[0]?.type.optional === true, members },
    traits,
    needs,
    xml: (own) => element('composite', own, children),
  };
}

/** A type for several fields. As in real schemas, it is often a price. */
export function drawSharedType(choices: Choices): Declared {
  return choices.chance('price', 0.3) ? drawDecimal(choices, true) : drawType(choices);
}

/** Any type that a field or a member of a composite can have. */
export function drawType(choices: Choices, mayBeNull = true, depth = 0): Declared {
  if (depth < MAX_DEPTH && choices.chance('composite', 0.15)) return drawComposite(choices, mayBeNull, depth);
  return choices.oneOf('kind', SIMPLE)(choices, mayBeNull);
}
