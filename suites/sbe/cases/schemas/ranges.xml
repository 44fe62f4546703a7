<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="ranges" id="7" version="0">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="grade" primitiveType="char" minValue="B" maxValue="D"/>
    <composite name="shortText">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
  </types>
  <sbe:message name="Graded" id="1">
    <field name="Low" id="1" type="grade"/>
    <field name="High" id="2" type="grade"/>
  </sbe:message>
  <sbe:message name="Remark" id="3">
    <data name="Note" id="4" type="shortText"/>
  </sbe:message>
</sbe:messageSchema>
