<?xml version="1.0" encoding="UTF-8"?>
<ns2:messageSchema xmlns:ns2="http://www.fixprotocol.org/ns/simple/1.0" package="older_namespace" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="alignedDims">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint8" offset="7"/>
    </composite>
  </types>
  <ns2:message name="Tick" id="9">
    <field name="Qty" id="5016" type="uint32"/>
    <group name="Rows" id="5017" dimensionType="alignedDims">
      <field name="Seq" id="5020" type="uint16"/>
    </group>
    <data name="Note" id="5018" type="text"/>
  </ns2:message>
</ns2:messageSchema>
