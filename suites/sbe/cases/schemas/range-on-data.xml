<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="range_on_data" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="octets" primitiveType="uint8" length="2" minValue="1" maxValue="9"/>
  </types>
  <sbe:message name="Raw" id="2">
    <field name="Both" id="3" type="octets"/>
  </sbe:message>
</sbe:messageSchema>
