<?xml version="1.0" encoding="UTF-8"?>
<fix:messageSchema xmlns:fix="http://fixprotocol.io/2016/sbe" package="foreign_attributes" id="7" version="0" byteOrder="littleEndian" xmlns:doc="https://example.com/notes">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
  </types>
  <fix:message name="Tick" id="9">
    <field name="Qty" id="5016" type="uint32" doc:offset="8" doc:presence="constant"/>
  </fix:message>
</fix:messageSchema>
