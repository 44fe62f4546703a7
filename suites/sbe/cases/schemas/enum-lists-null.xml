<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="enum_lists_null" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="byteNull" primitiveType="uint8" presence="optional"/>
    <enum name="listedCode" encodingType="byteNull">
      <validValue name="Some">1</validValue>
      <validValue name="NoValue">255</validValue>
    </enum>
  </types>
  <sbe:message name="Listed" id="1">
    <field name="Kind" id="5042" type="listedCode"/>
  </sbe:message>
</sbe:messageSchema>
