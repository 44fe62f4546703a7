<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="enums" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="zeroNull" primitiveType="uint8" presence="optional" nullValue="0"/>
    <type name="charNull" primitiveType="char" presence="optional"/>
    <type name="byteNull" primitiveType="uint8" presence="optional"/>
    <enum name="side" encodingType="char">
      <validValue name="Buy">1</validValue>
      <validValue name="Sell">2</validValue>
    </enum>
    <enum name="state" encodingType="uint8">
      <validValue name="Open">0</validValue>
      <validValue name="Halted">17</validValue>
      <validValue name="Closed">200</validValue>
    </enum>
    <enum name="reason" encodingType="zeroNull">
      <validValue name="Late">1</validValue>
      <validValue name="Large">2</validValue>
    </enum>
    <enum name="capacity" encodingType="charNull">
      <validValue name="Agent">A</validValue>
      <validValue name="Principal">P</validValue>
    </enum>
    <enum name="booleanFlag" encodingType="byteNull">
      <validValue name="No">0</validValue>
      <validValue name="Yes">1</validValue>
    </enum>
  </types>
  <sbe:message name="Plain" id="1">
    <field name="Side" id="5025" type="side"/>
    <field name="State" id="5038" type="state"/>
  </sbe:message>
  <sbe:message name="Nullable" id="2">
    <field name="Reason" id="5039" type="reason"/>
    <field name="Capacity" id="5040" type="capacity"/>
    <field name="Last" id="5041" type="booleanFlag"/>
  </sbe:message>
  <sbe:message name="OnField" id="3">
    <field name="Side" id="5025" type="side" presence="optional"/>
    <field name="State" id="5038" type="state" presence="optional"/>
  </sbe:message>
</sbe:messageSchema>
