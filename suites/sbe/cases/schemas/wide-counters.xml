<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="wide" id="7" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint32" maxValue="1000000"/>
    </composite>
    <composite name="Text">
      <type name="length" primitiveType="uint32" maxValue="1000000"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
  </types>
  <sbe:message name="Wide" id="1">
    <group name="Rows" id="32768">
      <field name="N" id="65535" type="uint8"/>
    </group>
    <data name="Note" id="40000" type="Text"/>
  </sbe:message>
</sbe:messageSchema>
