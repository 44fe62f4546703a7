<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="sizes" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="smallSize">
      <type name="blockLength" primitiveType="uint8"/>
      <type name="numInGroup" primitiveType="uint8"/>
    </composite>
    <composite name="shortText">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="longText">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <type name="page" primitiveType="char" length="300"/>
  </types>
  <sbe:message name="SmallCount" id="1">
    <group name="Rows" id="5001" dimensionType="smallSize">
      <field name="N" id="5000" type="uint8"/>
    </group>
    <data name="Tail" id="5002" type="shortText"/>
  </sbe:message>
  <sbe:message name="WideCount" id="2">
    <group name="Rows" id="5001">
      <field name="N" id="5000" type="uint8"/>
    </group>
    <data name="Tail" id="5002" type="shortText"/>
  </sbe:message>
  <sbe:message name="Texts" id="3">
    <data name="Body" id="5003" type="longText"/>
    <data name="Tail" id="5002" type="shortText"/>
  </sbe:message>
  <sbe:message name="Far" id="4" blockLength="300">
    <field name="A" id="5004" type="uint16" offset="256"/>
    <group name="Rows" id="5001" blockLength="260">
      <field name="N" id="5000" type="uint8" offset="257"/>
    </group>
  </sbe:message>
  <sbe:message name="VeryFar" id="5">
    <field name="A" id="5004" type="uint16" offset="32768"/>
    <data name="Tail" id="5002" type="shortText"/>
  </sbe:message>
  <sbe:message name="Paged" id="6">
    <field name="Text" id="5005" type="page"/>
    <field name="A" id="5004" type="uint16"/>
  </sbe:message>
  <sbe:message name="SmallBlock" id="7">
    <group name="Rows" id="5001" dimensionType="smallSize" blockLength="128">
      <field name="N" id="5000" type="uint8"/>
    </group>
  </sbe:message>
</sbe:messageSchema>
