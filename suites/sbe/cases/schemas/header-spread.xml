<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="header_spread" id="254" version="128">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint8" offset="3"/>
      <type name="frameLength" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint8"/>
      <type name="version" primitiveType="uint8" offset="9"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16" offset="1"/>
      <type name="numInGroup" primitiveType="uint8" offset="5"/>
      <type name="spare" primitiveType="uint16"/>
    </composite>
    <composite name="countFirst">
      <type name="numInGroup" primitiveType="uint8"/>
      <type name="blockLength" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Tick" id="200">
    <field name="A" id="5004" type="uint16"/>
    <group name="Rows" id="5001">
      <field name="N" id="5000" type="uint8"/>
    </group>
  </sbe:message>
  <sbe:message name="Turned" id="201">
    <group name="Rows" id="5001" dimensionType="countFirst">
      <field name="N" id="5000" type="uint8"/>
    </group>
  </sbe:message>
</sbe:messageSchema>
