const uint16s = (...names) => names.map((name) => `<type name="${name}" primitiveType="uint16"/>`).join('');

/** A schema with the message M. Its types start on line 3, and the message's body is on line 5. */
export function schemaXml(body, types = '', { attributes = '', counts = [] } = {}) {
  return `<s:messageSchema xmlns:s="http://fixprotocol.io/2016/sbe" id="7" ${attributes}>
<types><composite name="messageHeader">${uint16s('blockLength', 'templateId', 'schemaId', 'version', ...counts)}</composite><composite name="groupSizeEncoding">${uint16s('blockLength', 'numInGroup', ...counts)}</composite><composite name="Text">${uint16s('length')}<type name="varData" primitiveType="uint8" length="0"/></composite>
${types}
</types><s:message name="M" id="1">
${body}
</s:message></s:messageSchema>`;
}

export const PRICE =
  '<composite name="Price"><type name="mantissa" primitiveType="int64" presence="optional"/><type name="exponent" primitiveType="int8" presence="constant">-2</type></composite>';
