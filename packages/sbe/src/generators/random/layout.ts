import { type Block, type Field, LAST_VERSION } from './random-schema.js';

/** Where a block's fields lie in one version. Later fields use up the padding before the block grows. */
export function layoutOf(block: Block, version: number) {
  const fields: (Field & { offset: number })[] = [];
  let [end, reserved] = [0, block.padding];
  for (const field of block.fields.filter(({ since }) => since <= version)) {
    const gap = field.type.size > 0 ? field.gap : 0;
    fields.push({ ...field, gap, offset: end + gap });
    end += gap + field.type.size;
    if (field.since === 0) reserved = end + block.padding;
  }
  return { fields, end, length: Math.max(end, reserved) };
}

/** The size of a block's blockLength: the one drawn, unless some version of the block outgrows it. */
export const lengthSizeOf = (block: Block, drawn: number): number =>
  layoutOf(block, LAST_VERSION).length > 254 ? Math.max(drawn, 2) : drawn;

/** The name of a block's member. `path` is the name of its group, or empty at the root. */
export const nameOf = (path: string, kind: 'F' | 'G' | 'D', index: number): string =>
  `${path}${kind}${index}`;
