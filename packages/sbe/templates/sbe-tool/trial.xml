<?xml version="1.0" encoding="UTF-8"?>
<!-- The plainest of schemas. A generator that cannot take it is not set up correctly. -->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="trial" id="1" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Trial" id="1">
    <field name="quantity" id="1" type="uint32"/>
  </sbe:message>
</sbe:messageSchema>
