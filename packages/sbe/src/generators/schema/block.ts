import type { Dimension } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { drawLarge, type Odds } from '../message/sizes.js';
import { sizeTraits, traitIf } from '../traits.js';
import { type DeclaredCounters, drawCounters } from './counters.js';
import { drawGap } from './declared.js';
import { drawData, drawField, type Part, type SharedTypes } from './fields.js';
import { drawNotes } from './notes.js';
import { element, typeName, when } from './xml.js';

/** A schema is drawn in three versions, its stages 0 to 2. */
export const LAST_STAGE = 2;

/** `stage` is the one that added it. */
type Staged<T> = T & { stage: number };

/** The root of a message or the entry of a group, with the parts of all stages. */
export interface DrawnBlock {
  fields: Staged<ReturnType<typeof drawField> & { offset: number }>[];
  groups: Staged<Part & { block: DrawnBlock; dimension: Dimension }>[];
  data: Staged<ReturnType<typeof drawData>>[];
  /** The least block length. Later fields use up the padding before the block grows. */
  reserved: number;
  /** Whether the schema gives the block length even if there is no padding. */
  statesLength: boolean;
  /** Whether the names and ids of its parts go down, so that sorting by either would move them. */
  isDescending: boolean;
}

/** What the blocks of one schema have in common. */
export interface Scope {
  shared: SharedTypes;
  mayReorderDimensions: boolean;
}

/** By depth: how many fields, groups and var-data a block may have, and the odds of each. */
const SHAPES = [
  { fields: 6, groups: [3, 0.35], data: [3, 0.25] },
  { fields: 3, groups: [2, 0.22], data: [2, 0.18] },
  { fields: 2, groups: [1, 0.2], data: [2, 0.18] },
  { fields: 2, groups: [0, 0], data: [1, 0.25] },
] as const;

const MAX_BLOCK_LENGTH = 65534;
/** Leaves room for the fields that follow. */
const MAX_OFFSET = 32768;
const FAR_FIELD: Odds = [0.025, 0.004];
const LONG_BLOCK: Odds = [0.07, 0.015];

/** Parts are only ever appended, so their stages never go down. */
function staged<T>(
  places: Choices[],
  from: number,
  odds: number,
  draw: (choices: Choices) => T,
): Staged<T>[] {
  let stage = from;
  return places.map((choices) => {
    stage = Math.min(stage + (choices.maybe('added', odds, [1, 1, 2]) ?? 0), LAST_STAGE);
    return { ...draw(choices), stage };
  });
}

export const endOf = (fields: DrawnBlock['fields']): number =>
  Math.max(0, ...fields.map(({ offset, type }) => offset + type.size));

export const longestOf = ({ fields, reserved }: DrawnBlock): number => Math.max(endOf(fields), reserved);

function drawFields(places: Choices[], { shared }: Scope, stage: number): DrawnBlock['fields'] {
  let end = 0;
  return staged(places, stage, 0.25, (choices) => {
    const field = drawField(choices, shared);
    if (field.type.size === 0) return { ...field, offset: end };
    const far = Math.min(drawLarge(choices, FAR_FIELD).at(-1) ?? 0, MAX_OFFSET);
    const offset = Math.max(end + drawGap(choices), far);
    const isStated = offset > end || choices.chance('states offset', 0.15);
    const traits = [
      ...field.traits,
      ...traitIf(isStated, 'explicit-offset'),
      ...traitIf(offset > end, 'offset'),
      ...sizeTraits('offset', offset),
    ];
    const notes = drawNotes(choices);
    traits.push(...notes.traits);
    end = offset + field.type.size;
    return {
      ...field,
      offset,
      traits,
      attributes: { ...field.attributes, ...notes.attributes, offset: when(isStated, offset) },
    };
  });
}

function drawDimension(choices: Choices, blockLength: number, scope: Scope) {
  const draw = (place: string, length: number): DeclaredCounters<'blockLength' | 'numInGroup'> =>
    drawCounters(choices.at(place), {
      kind: 'dimension',
      names: ['blockLength', 'numInGroup'],
      blockLength: length,
      mayReorder: scope.mayReorderDimensions,
    });
  const usual = draw('u0', 0);
  const fits = blockLength <= 254 || usual.counters.counts.blockLength.type.size > 1;
  const isOwn = choices.chance('own dimension', 0.35) || !fits;
  const { counters, children, needs, traits } = isOwn ? draw(`${choices.place}n0`, blockLength) : usual;
  const name = isOwn ? typeName(choices.place, 'Size') : 'groupSizeEncoding';
  return {
    dimension: counters,
    attributes: { dimensionType: when(isOwn, name) },
    types: [...needs, element('composite', { name }, children)],
    traits: ['group', ...traits, ...traitIf(isOwn, 'dimension-type')],
  };
}

function drawGroups(places: Choices[], scope: Scope, depth: number, from: number): DrawnBlock['groups'] {
  const odds = depth === 0 ? 0.2 : 0.12;
  return staged(places, from, odds, (choices) => ({ choices })).map(({ choices, stage }) => {
    const block = drawBlock(choices, scope, depth + 1, stage);
    return { name: choices.place, stage, block, ...drawDimension(choices, longestOf(block), scope) };
  });
}

export function drawBlock(choices: Choices, scope: Scope, depth = 0, stage = 0): DrawnBlock {
  const shape = SHAPES[depth] ?? SHAPES[3];
  // The standard says that a group has at least one field.
  const places = depth > 0 ? choices.several('f', shape.fields, 0.5) : choices.some('f', shape.fields, 0.55);
  const isDescending = choices.chance('descending', 0.2);
  const ordered = (parts: Choices[]): Choices[] => (isDescending ? parts.toReversed() : parts);
  const fields = drawFields(ordered(places), scope, stage);
  if (depth > 0 && fields[0]) fields[0].stage = stage;
  const padding = choices.at(`${choices.place}b0`);
  const long = Math.min(drawLarge(padding, depth < 2 ? LONG_BLOCK : [0.05, 0]).at(-1) ?? 0, MAX_BLOCK_LENGTH);
  const firstEnd = endOf(fields.filter((field) => field.stage === stage));
  return {
    fields,
    groups: drawGroups(ordered(choices.some('g', shape.groups[0], shape.groups[1])), scope, depth, stage),
    data: staged(
      ordered(choices.some('d', shape.data[0], shape.data[1])),
      stage,
      depth === 0 ? 0.3 : 0.15,
      drawData,
    ),
    reserved: Math.max(firstEnd + (padding.maybe('padding', 0.3, [1, 2, 3, 7, 16]) ?? 0), long),
    isDescending,
    statesLength: padding.chance('states length', 0.2),
  };
}
