<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="type_versions" id="7" version="1">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="lateNumber" primitiveType="uint8" presence="optional" sinceVersion="1"/>
    <enum name="lateCode" encodingType="uint8" sinceVersion="1">
      <validValue name="Open">1</validValue>
    </enum>
  </types>
  <sbe:message name="Grown" id="1">
    <field name="First" id="1" type="uint8"/>
    <field name="Second" id="2" type="lateNumber"/>
    <field name="Third" id="3" type="lateCode"/>
  </sbe:message>
</sbe:messageSchema>
