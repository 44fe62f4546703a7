import type { Block } from '../../reference/model.js';
import { sizeTraits, traitIf } from '../traits.js';
import { type DrawnBlock, endOf } from './block.js';
import type { Part } from './fields.js';
import { type Attributes, element, when } from './xml.js';

const MAX_ID = 65535;

/** Lays out and prints the blocks of a schema as one of its stages has them. */
export class Edition {
  /** The elements of the types that the blocks need. */
  readonly types = new Set<string>();
  /** The traits of each message, group, field and var-data, by name. */
  readonly traits = new Map<string, string[]>();
  #parts = 0;

  /** `versions` has the version of each stage. */
  constructor(
    private readonly stage: number,
    private readonly versions: readonly number[],
  ) {}

  /** The XML is that of the element `tag`, which holds the block. */
  block(
    tag: string,
    name: string,
    attributes: Attributes,
    drawn: DrawnBlock,
    depth = 0,
  ): { block: Block; xml: string } {
    const present = <T extends { stage: number }>(parts: T[]): T[] =>
      parts.filter(({ stage }) => stage <= this.stage);
    const children: string[] = [];
    const end = endOf(present(drawn.fields));
    const blockLength = Math.max(end, drawn.reserved);
    const fields = present(drawn.fields).map((part) => {
      const { tagged, own } = this.#add(part, drawn, []);
      children.push(element('field', own));
      return { ...tagged, offset: part.offset, type: part.type };
    });
    const groups = present(drawn.groups).map((part, index) => {
      const traits = [...traitIf(depth > 0, 'nested-group'), ...traitIf(depth > 1, 'deep-group')];
      const { tagged, own } = this.#add(part, drawn, [...traits, ...traitIf(index > 0, 'sibling-groups')]);
      const { block, xml } = this.block('group', part.name, own, part.block, depth + 1);
      children.push(xml);
      return { ...tagged, ...block, dimension: part.dimension };
    });
    const data = present(drawn.data).map((part, index) => {
      const traits = [...traitIf(depth > 0, 'data-in-entry'), ...traitIf(index > 0, 'several-data')];
      const { tagged, own } = this.#add(part, drawn, traits);
      children.push(element('data', own));
      return { ...tagged, prefix: part.prefix, charset: part.charset };
    });
    this.note(name, [
      ...traitIf(blockLength > end, 'padding'),
      ...traitIf(blockLength > end && depth > 0, 'padded-entry'),
      ...traitIf(drawn.isDescending, 'descending-ids'),
      ...sizeTraits('block', blockLength),
    ]);
    const stated = when(blockLength > end || drawn.statesLength, blockLength);
    return {
      block: { blockLength, fields, groups, data },
      xml: element(tag, { name, ...attributes, blockLength: stated }, children),
    };
  }

  note(name: string, traits: string[]): void {
    this.traits.set(name, [...(this.traits.get(name) ?? []), ...traits]);
  }

  #add(
    { name, attributes, types, traits, stage }: Part & { stage: number },
    { isDescending }: DrawnBlock,
    more: string[],
  ) {
    for (const type of types) this.types.add(type);
    this.note(name, [...traits, ...more, ...traitIf(stage > 0, 'since-version')]);
    this.#parts++;
    const tagged = {
      name,
      id: isDescending ? MAX_ID - this.#parts : this.#parts,
      sinceVersion: stage > 0 ? (this.versions[stage] as number) : 0,
    };
    return {
      tagged,
      own: { name, id: tagged.id, ...attributes, sinceVersion: when(stage > 0, tagged.sinceVersion) },
    };
  }
}
