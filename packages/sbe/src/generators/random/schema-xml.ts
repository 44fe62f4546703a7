import { attributeIf, element, unsigned } from './encoding.js';
import { layoutOf, lengthSizeOf, nameOf } from './layout.js';
import { type Block, MESSAGE, type RandomSchema, SCHEMA_ID } from './random-schema.js';

// Without a maximum, a 32-bit length or count is more than some platforms can address.
const member = (name: string, size: number): string =>
  `<type name="${name}" primitiveType="${unsigned(size)}"${attributeIf(size === 4, 'maxValue', 2 ** 30)}/>`;

/** The XML of one version of a random schema. */
export function schemaXml({ root, header, bigEndian }: RandomSchema, version: number): string {
  const types = [
    element('composite', 'name="messageHeader"', [
      member('blockLength', lengthSizeOf(root, header[0])),
      ...['templateId', 'schemaId', 'version'].map((name) => member(name, header[1])),
    ]),
  ];
  let lastId = 0;
  const identity = (name: string, since: number): string =>
    `name="${name}" id="${++lastId}"${attributeIf(since > 0, 'sinceVersion', since)}`;

  function blockXml(tag: string, attributes: string, block: Block, path: string): string {
    const { fields, end, length } = layoutOf(block, version);
    const children = fields.map(({ type, gap, offset, since }, index) => {
      const name = nameOf(path, 'F', index);
      types.push(type.xml(`${name}Type`, '', types));
      const own = (type.fieldAttributes?.(`${name}Type`) ?? '') + attributeIf(gap > 0, 'offset', offset);
      return `<field ${identity(name, since)} type="${name}Type"${own}/>`;
    });
    for (const [index, group] of block.groups.entries()) {
      if (group.since > version) break;
      const name = nameOf(path, 'G', index);
      const [lengthSize, countSize] = [lengthSizeOf(group, group.dimensions[0]), group.dimensions[1]];
      const isUsual = lengthSize === 2 && countSize === 2;
      const dimension = isUsual ? 'groupSizeEncoding' : `${name}Size`;
      types.push(
        element('composite', `name="${dimension}"`, [
          member('blockLength', lengthSize),
          member('numInGroup', countSize),
        ]),
      );
      children.push(
        blockXml(
          'group',
          identity(name, group.since) + attributeIf(!isUsual, 'dimensionType', dimension),
          group,
          name,
        ),
      );
    }
    for (const [index, { lengthSize, isText, since }] of block.data.entries()) {
      if (since > version) break;
      const name = nameOf(path, 'D', index);
      types.push(
        element('composite', `name="${name}Type"`, [
          member('length', lengthSize),
          `<type name="varData" primitiveType="uint8" length="0"${attributeIf(isText, 'characterEncoding', 'UTF-8')}/>`,
        ]),
      );
      children.push(`<data ${identity(name, since)} type="${name}Type"/>`);
    }
    return element(tag, attributes + attributeIf(length > end, 'blockLength', length), children);
  }

  const message = blockXml('sbe:message', `name="${MESSAGE}" id="1"`, root, '');
  const attributes = `xmlns:sbe="http://fixprotocol.io/2016/sbe" package="generated" id="${SCHEMA_ID}" version="${version}" byteOrder="${bigEndian ? 'big' : 'little'}Endian"`;
  const declared = element('types', '', [...new Set(types)]);
  return `${element('sbe:messageSchema', attributes, [declared, message])}\n`;
}
