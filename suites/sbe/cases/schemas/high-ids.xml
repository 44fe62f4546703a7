<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="high_ids" id="65534" version="32768" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Low" id="254">
    <field name="A" id="5004" type="uint8"/>
  </sbe:message>
  <sbe:message name="High" id="65534">
    <field name="A" id="5004" type="uint16"/>
    <field name="B" id="5006" type="uint8" presence="optional" sinceVersion="32768"/>
  </sbe:message>
</sbe:messageSchema>
