<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="little_endian" id="7" version="0" byteOrder="littleEndian">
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
    <type name="shorts" primitiveType="int16" length="3"/>
    <type name="doubles" primitiveType="double" length="2"/>
    <type name="sym" primitiveType="char" length="4"/>
    <enum name="venue" encodingType="uint16">
      <validValue name="North">258</validValue>
      <validValue name="South">513</validValue>
    </enum>
    <set name="flags" encodingType="uint32">
      <choice name="Low">0</choice>
      <choice name="Mid">9</choice>
      <choice name="Top">31</choice>
    </set>
  </types>
  <sbe:message name="Signed" id="1">
    <field name="I8" id="5001" type="int8"/>
    <field name="I16" id="5002" type="int16"/>
    <field name="I32" id="5003" type="int32"/>
    <field name="I64" id="5004" type="int64"/>
  </sbe:message>
  <sbe:message name="Unsigned" id="2">
    <field name="U8" id="5005" type="uint8"/>
    <field name="U16" id="5006" type="uint16"/>
    <field name="U32" id="5007" type="uint32"/>
    <field name="U64" id="5008" type="uint64"/>
  </sbe:message>
  <sbe:message name="Reals" id="3">
    <field name="Single" id="5009" type="float"/>
    <field name="Wide" id="5010" type="double"/>
  </sbe:message>
  <sbe:message name="Arrays" id="4">
    <field name="Shorts" id="5011" type="shorts"/>
    <field name="Doubles" id="5012" type="doubles"/>
    <field name="Symbol" id="5013" type="sym"/>
  </sbe:message>
  <sbe:message name="Mixed" id="261">
    <field name="Venue" id="5014" type="venue"/>
    <field name="Flags" id="5015" type="flags"/>
    <group name="Rows" id="5017">
      <field name="Qty" id="5016" type="uint32"/>
    </group>
    <data name="Note" id="5018" type="text"/>
  </sbe:message>
</sbe:messageSchema>
