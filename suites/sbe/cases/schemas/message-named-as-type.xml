<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="message_named_as_type" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="Quote">
      <type name="bid" primitiveType="uint16"/>
      <type name="ask" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Quote" id="1">
    <field name="Best" id="1" type="Quote"/>
  </sbe:message>
</sbe:messageSchema>
