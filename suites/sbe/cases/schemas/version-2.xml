<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="version_2" id="7" version="2" byteOrder="littleEndian">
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
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <type name="optQty" primitiveType="uint32" presence="optional"/>
    <composite name="price">
      <type name="mantissa" primitiveType="int64" presence="optional"/>
      <type name="exponent" primitiveType="int8" presence="constant">-4</type>
    </composite>
  </types>
  <sbe:message name="Order" id="1">
    <field name="Id" id="5050" type="uint16"/>
    <field name="MinQty" id="5055" type="optQty" sinceVersion="1"/>
    <field name="Stop" id="5034" type="price" sinceVersion="2"/>
    <group name="Legs" id="5049">
      <field name="Seq" id="5020" type="uint8"/>
      <field name="Ratio" id="5056" type="optQty" sinceVersion="1"/>
    </group>
    <group name="Fills" id="5047">
      <field name="Qty" id="5016" type="uint16"/>
    </group>
    <group name="Fees" id="5048" sinceVersion="2">
      <field name="Fee" id="5033" type="int16" sinceVersion="2"/>
    </group>
  </sbe:message>
  <sbe:message name="Notice" id="2">
    <field name="Id" id="5050" type="uint16"/>
    <field name="MinQty" id="5055" type="optQty" sinceVersion="1"/>
    <data name="Memo" id="5030" type="text"/>
  </sbe:message>
</sbe:messageSchema>
