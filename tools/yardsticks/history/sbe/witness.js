// Short ways to write an SBE case.

/** @import { JsonObject } from '../../../../packages/core/src/index.js' */

/**
 * A composite whose members are given as `name: primitiveType`.
 * @param {string} name
 * @param {Record<string, string>} members
 * @param {string} more The XML of further members.
 */
export function composite(name, members, more = '') {
  const types = Object.entries(members).map(
    ([member, type]) => `<type name="${member}" primitiveType="${type}"/>`,
  );
  return `<composite name="${name}">${types.join('')}${more}</composite>`;
}

export const HEADER = { blockLength: 'uint16', templateId: 'uint16', schemaId: 'uint16', version: 'uint16' };

/**
 * The type `text`, for var-data.
 * @param {string} length
 */
export const text = (length) =>
  composite(
    'text',
    { length },
    '<type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>',
  );

/**
 * A schema with the id 1 and one message, `M`, with the id 1.
 * @param {string} types
 * @param {string} body
 * @param {{ version?: number, headerType?: string, header?: string, blockLength?: number }} options
 */
export function schema(
  types,
  body,
  { version = 0, headerType = 'messageHeader', header = composite(headerType, HEADER), blockLength } = {},
) {
  const dimensions = composite('groupSizeEncoding', { blockLength: 'uint16', numInGroup: 'uint16' });
  const reserved = blockLength === undefined ? '' : ` blockLength="${blockLength}"`;
  return `<?xml version="1.0"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="p" id="1" version="${version}" byteOrder="littleEndian" headerType="${headerType}">
<types>${header}${dimensions}${types}</types>
<sbe:message name="M" id="1"${reserved}>${body}</sbe:message>
</sbe:messageSchema>`;
}

/**
 * `M` in hex, with the usual header.
 * @param {number} blockLength Below 16.
 * @param {string} body Hex, which may have spaces.
 * @param {number} version Below 10.
 */
export const bytes = (blockLength, body, version = 0) =>
  `0${blockLength.toString(16)}00010001000${version}00${body.replaceAll(' ', '')}`;

/**
 * @param {string} xml
 * @param {string} hex
 * @param {JsonObject} fields
 */
export const decodes = (xml, hex, fields) => ({
  op: 'decode',
  input: { schema: 'schema.xml', hex },
  files: { 'schema.xml': xml },
  expected: { message: 'M', fields },
});

/**
 * @param {string} xml
 * @param {JsonObject} fields
 * @param {string} [hex] Without it, the case expects a rejection.
 */
export const encodes = (xml, fields, hex) => ({
  op: 'encode',
  input: { schema: 'schema.xml', message: 'M', fields },
  files: { 'schema.xml': xml },
  ...(hex === undefined ? { rejects: /** @type {const} */ (true) } : { expected: hex }),
});

/**
 * @param {string} name One letter, which also gives the id.
 * @param {string} type
 * @param {string} attributes
 */
export const field = (name, type, attributes = '') =>
  `<field name="${name}" id="${name.charCodeAt(0)}" type="${type}" ${attributes}/>`;

/**
 * The group `G`, whose entries have one byte, `X`.
 * @param {string} attributes
 */
export const group = (attributes = '') =>
  `<group name="G" id="2" ${attributes}>${field('X', 'uint8')}</group>`;
