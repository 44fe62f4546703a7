import type { Counters, Member, Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { plainScalar } from './declared.js';
import { element, typeName, when } from './xml.js';

/** A header, a group's dimensions or the length of var-data. */
export interface DeclaredCounters<Name extends string> {
  counters: Counters<Name>;
  /** The elements of its members. */
  children: string[];
  /** The elements of the types that they refer to. */
  needs: string[];
  traits: string[];
}

interface Counter {
  name: string;
  size: number;
  gap?: number;
  min?: number;
  max?: number;
  /** The standard does not know it. */
  isExtra?: boolean;
  /** The name of its type, if it is declared by a `ref`. */
  ref?: string;
}

/** More than this cannot be addressed on some platforms, so a 32-bit counter declares it as its maximum. */
const MAX_INT32 = 2 ** 31 - 1;

function declare<Name extends string>(list: Counter[], traits: string[]): DeclaredCounters<Name> {
  const counts: Record<string, Member<Scalar>> = {};
  const members: Member[] = [];
  const needs: string[] = [];
  let end = 0;
  const children = list.map(
    ({ name, size, gap = 0, min, max = when(size === 4, MAX_INT32), isExtra, ref }) => {
      const primitiveType = `uint${8 * size}`;
      const member = { name, offset: end + gap, type: { ...plainScalar(primitiveType), min, max } };
      members.push(member);
      if (!isExtra) counts[name] = member;
      end += gap + size;
      const offset = when(gap, member.offset);
      const encoding = { primitiveType, minValue: min, maxValue: max };
      if (ref === undefined) return element('type', { name, ...encoding, offset });
      const flags = [element('choice', { name: `${name}v0` }, '0')];
      needs.push(
        isExtra
          ? element('set', { name: ref, encodingType: primitiveType }, flags)
          : element('type', { name: ref, ...encoding }),
      );
      return element('ref', { name, type: ref, offset });
    },
  );
  return {
    counters: { size: end, members, counts: counts as Counters<Name>['counts'] },
    children,
    needs,
    traits,
  };
}

const RANGES = [{ max: 3 }, { max: 100 }, { max: 254 }, { min: 1, max: 10 }];

interface Shape<Name> {
  /** Starts the names of the traits. */
  kind: 'header' | 'dimension';
  names: Name[];
  /** The greatest block length that it must hold. */
  blockLength: number;
  mayReorder: boolean;
}

/** A header or a group's dimensions: mostly the usual members, but of any width and order, with gaps and extra ones. */
export function drawCounters<Name extends string>(
  choices: Choices,
  shape: Shape<Name>,
): DeclaredCounters<Name> {
  const { kind, names, blockLength, mayReorder } = shape;
  const list = names.map((name): Counter => ({ name, size: 2 }));
  if (!choices.chance('custom', 0.5)) return declare(list, []);
  for (const counter of list) {
    counter.size = choices.maybe(`${counter.name} size`, 0.45, [1, 1, 4]) ?? 2;
    if (counter.name === 'blockLength' && blockLength > 254) counter.size = Math.max(counter.size, 2);
    if (counter.name === 'numInGroup') Object.assign(counter, choices.maybe('count range', 0.15, RANGES));
  }
  const traits = [
    ...traitIf(
      list.some(({ size }) => size !== 2),
      `${kind}-width`,
    ),
    ...traitIf(
      list.some(({ max }) => max),
      'count-range',
    ),
  ];
  const moved = mayReorder ? choices.maybe('moved', 0.35, [...list.keys()].slice(1)) : undefined;
  if (moved) list.unshift(...list.splice(moved, 1));
  const countSize = choices.maybe('part counts', 0.25, [2, 2, 1]);
  if (countSize)
    list.push({ name: 'numGroups', size: countSize }, { name: 'numVarDataFields', size: countSize });
  const extraSize = choices.maybe('extra', 0.3, [1, 2, 4, 8]);
  if (extraSize) {
    const position = list.length - (mayReorder ? choices.upTo('extra position', list.length) : 0);
    list.splice(position, 0, { name: `${choices.place}x0`, size: extraSize, isExtra: true });
  }
  for (const counter of list) counter.gap = choices.maybe(`${counter.name} gap`, 0.15, [1, 2, 5]);
  const referring = choices.maybe('ref', 0.3, list);
  if (referring) referring.ref = typeName(choices.place, 'Member');
  return declare(list, [
    ...traits,
    ...traitIf(referring, `${kind}-ref`),
    ...traitIf(moved, `${kind}-order`),
    ...traitIf(countSize, `${kind}-counts`),
    ...traitIf(extraSize, `${kind}-extra`),
    ...(list.some(({ gap }) => gap) ? ['member-offset', `${kind}-offset`] : []),
  ]);
}

/** The length of var-data. */
export function drawLength(choices: Choices): DeclaredCounters<'length'> {
  const size = choices.oneOf('length size', [2, 2, 1, 1, 4]);
  const max = choices.maybe('length range', 0.12, [20, 200, 254]);
  return declare(
    [{ name: 'length', size, max }],
    [...traitIf(size !== 2, 'length-width'), ...traitIf(max, 'length-range')],
  );
}
