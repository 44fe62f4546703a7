<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="header_reordered" id="7" version="3" byteOrder="littleEndian" headerType="frame">
  <types>
    <composite name="frame">
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="blockLength" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
  </types>
  <sbe:message name="Tick" id="9">
    <field name="Qty" id="5016" type="uint32"/>
    <group name="Rows" id="5017">
      <field name="Seq" id="5020" type="uint16"/>
    </group>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
</sbe:messageSchema>
